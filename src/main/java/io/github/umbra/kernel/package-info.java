/**
 * The fallback Jupyter kernel, for machines with neither IJava nor JJava. It uses nothing else of
 * the library, which notebooks load with {@code %classpath} as they must on those kernels.
 * Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.kernel;

import org.jspecify.annotations.NullMarked;
