/**
 * Turns drawings into XChart charts, and lays charts out on a page. Internal: not part of the
 * supported API.
 */
@NullMarked
package io.github.umbra.view.chart;

import org.jspecify.annotations.NullMarked;
