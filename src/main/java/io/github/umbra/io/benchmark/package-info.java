/** Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.io.benchmark;

import org.jspecify.annotations.NullMarked;
