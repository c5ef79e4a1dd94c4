/** Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.plane.exact;

import org.jspecify.annotations.NullMarked;
