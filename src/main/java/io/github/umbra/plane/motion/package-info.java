/** Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.plane.motion;

import org.jspecify.annotations.NullMarked;
