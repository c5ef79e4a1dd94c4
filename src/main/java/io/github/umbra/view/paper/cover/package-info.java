/**
 * Pictures and steppers for motion under cover: inner(S), the corner graph, the graph G of states,
 * and cells. Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.view.paper.cover;

import org.jspecify.annotations.NullMarked;
