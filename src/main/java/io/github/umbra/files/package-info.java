/** Names and safe saving of files. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.files;

import org.jspecify.annotations.NullMarked;
