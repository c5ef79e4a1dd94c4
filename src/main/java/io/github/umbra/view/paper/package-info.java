/** The figures of the paper's constructions. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.view.paper;

import org.jspecify.annotations.NullMarked;
