/**
 * The board and what every grid search shares: cells, distances, routes and compact collections.
 * Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.grid.board;

import org.jspecify.annotations.NullMarked;
