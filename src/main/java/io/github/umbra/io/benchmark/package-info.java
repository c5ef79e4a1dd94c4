/**
 * The formats of grid benchmarks: CG:SHOP 2021 and Moving AI. Internal: not part of the supported
 * API.
 */
@NullMarked
package io.github.umbra.io.benchmark;

import org.jspecify.annotations.NullMarked;
