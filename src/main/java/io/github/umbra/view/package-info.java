/**
 * Pictures and the player. {@link io.github.umbra.view.Figure}, {@link io.github.umbra.view.Plot}
 * and {@link io.github.umbra.view.Player} are supported; the other public classes are internal.
 */
@NullMarked
package io.github.umbra.view;

import org.jspecify.annotations.NullMarked;
