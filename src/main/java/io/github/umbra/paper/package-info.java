/**
 * The constructions of <i>Minimum Exposure Motion Planning</i> (de Berg, Gudmundsson, Kramer, Rieck
 * and Wong, arXiv:2603.16510) under the paper's names, as immutable objects to print, step through
 * and draw. They are written to be read and serve small scenes; the solvers do not use them.
 * Notebooks make them through {@code io.github.umbra.Paper}.
 */
@NullMarked
package io.github.umbra.paper;

import org.jspecify.annotations.NullMarked;
