/** The fluent face of the library. Begin at {@link io.github.umbra.Umbra}. */
@NullMarked
package io.github.umbra;

import org.jspecify.annotations.NullMarked;
