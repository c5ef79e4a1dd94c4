/** Least makespan and least sum on the integer grid. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.grid;

import org.jspecify.annotations.NullMarked;
