/**
 * Why the optimum of a node is no schedule, and the cases into which the node is split. Internal:
 * not part of the supported API.
 */
@NullMarked
package io.github.umbra.plane.exact.conflict;

import org.jspecify.annotations.NullMarked;
