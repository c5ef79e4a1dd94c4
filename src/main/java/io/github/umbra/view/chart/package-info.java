/** Describes drawings, and lays them out on a page. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.view.chart;

import org.jspecify.annotations.NullMarked;
