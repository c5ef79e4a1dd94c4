/** Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.io.own;

import org.jspecify.annotations.NullMarked;
