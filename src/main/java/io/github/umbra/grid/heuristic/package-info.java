/** Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.grid.heuristic;

import org.jspecify.annotations.NullMarked;
