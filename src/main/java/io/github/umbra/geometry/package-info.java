/** inner(S), its trapezoids and point location. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.geometry;

import org.jspecify.annotations.NullMarked;
