/** Cells, feasibility and least exposure. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.exposure;

import org.jspecify.annotations.NullMarked;
