/**
 * Colours, line styles, lettering, and the options that a user sets on a picture. Internal: not
 * part of the supported API.
 */
@NullMarked
package io.github.umbra.view.style;

import org.jspecify.annotations.NullMarked;
