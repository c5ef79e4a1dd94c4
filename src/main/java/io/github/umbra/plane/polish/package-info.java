/** Ways to improve a schedule, with no proof. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.plane.polish;

import org.jspecify.annotations.NullMarked;
