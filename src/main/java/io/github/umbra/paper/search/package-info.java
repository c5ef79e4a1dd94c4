/**
 * The graph searches of the constructions, which keep their steps so that these can be shown.
 * Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.paper.search;

import org.jspecify.annotations.NullMarked;
