/**
 * The searches and tests that prove something on a grid: every lower bound beyond a single robot's
 * distance, and every infeasibility, comes from here. Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.grid.exact;

import org.jspecify.annotations.NullMarked;
