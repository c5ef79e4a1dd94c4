/**
 * Umbra's own JSON formats for instances and solutions. Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.io.own;

import org.jspecify.annotations.NullMarked;
