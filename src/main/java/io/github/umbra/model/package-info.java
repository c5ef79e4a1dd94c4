/** Robots, covers, instances, schedules and solutions, and the verifier that judges them. */
@NullMarked
package io.github.umbra.model;

import org.jspecify.annotations.NullMarked;
