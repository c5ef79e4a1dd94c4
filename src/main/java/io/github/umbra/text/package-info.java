/** Wording that several packages share. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.text;

import org.jspecify.annotations.NullMarked;
