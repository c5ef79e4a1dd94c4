/**
 * Text and JSON: encodings, cursors, limits and the wording of errors. Internal: not part of the
 * supported API.
 */
@NullMarked
package io.github.umbra.io.text;

import org.jspecify.annotations.NullMarked;
