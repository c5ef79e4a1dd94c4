/** The limits and checks that all constructions share. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.paper.checks;

import org.jspecify.annotations.NullMarked;
