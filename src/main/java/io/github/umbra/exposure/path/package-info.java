/**
 * Least exposure as a shortest path among the components of covered configurations. Internal: not
 * part of the supported API.
 */
@NullMarked
package io.github.umbra.exposure.path;

import org.jspecify.annotations.NullMarked;
