/**
 * The entry points for least exposure and for feasibility, which docs/exposure.md explains.
 * Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.exposure;

import org.jspecify.annotations.NullMarked;
