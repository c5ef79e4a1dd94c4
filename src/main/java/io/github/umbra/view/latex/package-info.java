/**
 * Writes pages as Ipe and TikZ drawings that can be edited. Internal: not part of the supported
 * API.
 */
@NullMarked
package io.github.umbra.view.latex;

import org.jspecify.annotations.NullMarked;
