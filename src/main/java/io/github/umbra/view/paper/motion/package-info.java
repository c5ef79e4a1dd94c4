/**
 * Pictures and steppers for the makespan and the sum: the one-turn schedule, the transition graph,
 * and branch and bound. Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.view.paper.motion;

import org.jspecify.annotations.NullMarked;
