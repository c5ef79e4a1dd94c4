/** Free space: where bounds and walls let a robot be. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.geometry.walls;

import org.jspecify.annotations.NullMarked;
