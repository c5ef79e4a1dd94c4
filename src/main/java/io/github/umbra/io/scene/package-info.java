/**
 * What every reader of scenes fills in, and what comes of it. Internal: not part of the supported
 * API.
 */
@NullMarked
package io.github.umbra.io.scene;

import org.jspecify.annotations.NullMarked;
