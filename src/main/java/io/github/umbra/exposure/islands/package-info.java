/**
 * Where one robot is covered, and what it needs if no other is in its way. Internal: not part of
 * the supported API.
 */
@NullMarked
package io.github.umbra.exposure.islands;

import org.jspecify.annotations.NullMarked;
