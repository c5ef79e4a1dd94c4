/**
 * A node of the exact search: its facts, its linear program and its optimum. Internal: not part of
 * the supported API.
 */
@NullMarked
package io.github.umbra.plane.exact.node;

import org.jspecify.annotations.NullMarked;
