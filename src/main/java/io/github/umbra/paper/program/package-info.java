/**
 * The linear program of a path in the transition graph, in two forms that share no rows: an ojAlgo
 * model that is shown and handed out, and a fast one for the many edges of the graph G. Internal:
 * not part of the supported API.
 */
@NullMarked
package io.github.umbra.paper.program;

import org.jspecify.annotations.NullMarked;
