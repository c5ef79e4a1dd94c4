/** Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.plane.polish;

import org.jspecify.annotations.NullMarked;
