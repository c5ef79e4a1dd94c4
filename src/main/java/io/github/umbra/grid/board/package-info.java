/** Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.grid.board;

import org.jspecify.annotations.NullMarked;
