/**
 * Cells, the convex sets of configurations that decide whether several robots can get past each
 * other. Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.exposure.cells;

import org.jspecify.annotations.NullMarked;
