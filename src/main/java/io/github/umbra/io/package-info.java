/** Readers and writers of files. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.io;

import org.jspecify.annotations.NullMarked;
