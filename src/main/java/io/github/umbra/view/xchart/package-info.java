/**
 * Turns a drawing into an XChart chart and paints it, and fits a user's data to XChart's axes.
 * Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.view.xchart;

import org.jspecify.annotations.NullMarked;
