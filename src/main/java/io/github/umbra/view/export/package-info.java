/** Writes pages in the formats of picture files. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.view.export;

import org.jspecify.annotations.NullMarked;
