package io.github.umbra.grid.exact;

import io.github.umbra.grid.board.Route;
import java.util.List;

/**
 * What an exact search of a group established between a floor, up to which any cost is good enough,
 * and a ceiling, from which none is of interest.
 *
 * @param bound the greater of the floor and a lower bound on the group's cost, or the ceiling if
 *     nothing lies below it; for the goal ANY, only the latter means anything
 * @param routes routes within that bound, or none if the search did not get there
 */
public record GroupResult(long bound, List<Route> routes) {}
