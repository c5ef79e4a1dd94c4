/** Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.grid.exact;

import org.jspecify.annotations.NullMarked;
