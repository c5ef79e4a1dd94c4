/** Turns a drawing into an XChart chart and paints it. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.view.xchart;

import org.jspecify.annotations.NullMarked;
