/** Least makespan and least sum in the plane. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.plane;

import org.jspecify.annotations.NullMarked;
