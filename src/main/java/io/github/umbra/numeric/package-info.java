/** Tolerances, lists and graphs that all solvers share. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.numeric;

import org.jspecify.annotations.NullMarked;
