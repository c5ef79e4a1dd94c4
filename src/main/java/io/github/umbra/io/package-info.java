/**
 * Recognises the format of a file, and hands it to a reader in a folder below. Internal: not part
 * of the supported API.
 */
@NullMarked
package io.github.umbra.io;

import org.jspecify.annotations.NullMarked;
