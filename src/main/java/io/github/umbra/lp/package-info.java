/** Small linear programs, re-solved warm. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.lp;

import org.jspecify.annotations.NullMarked;
