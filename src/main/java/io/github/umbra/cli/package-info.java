/** The command line. Internal: its options are supported, but its classes are not. */
@NullMarked
package io.github.umbra.cli;

import org.jspecify.annotations.NullMarked;
