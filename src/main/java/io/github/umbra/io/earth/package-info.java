/**
 * Coordinate systems of the Earth, and their projection to metres. Internal: not part of the
 * supported API.
 */
@NullMarked
package io.github.umbra.io.earth;

import org.jspecify.annotations.NullMarked;
