/**
 * The methods that find and improve schedules on a grid. They prove nothing, so a fault here cannot
 * make a plan wrongly optimal. Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.grid.heuristic;

import org.jspecify.annotations.NullMarked;
