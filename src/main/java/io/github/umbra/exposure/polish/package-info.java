/**
 * Lowers the makespan and length of a plan without adding to its exposure. Internal: not part of
 * the supported API.
 */
@NullMarked
package io.github.umbra.exposure.polish;

import org.jspecify.annotations.NullMarked;
