/**
 * Pictures and widgets. {@link io.github.umbra.view.Figure}, {@link io.github.umbra.view.Plot},
 * {@link io.github.umbra.view.Player}, {@link io.github.umbra.view.Stepper} and {@link
 * io.github.umbra.view.Styled} are supported; {@link io.github.umbra.view.Figures} is the internal
 * bridge to them, since only this package can call their constructors.
 */
@NullMarked
package io.github.umbra.view;

import org.jspecify.annotations.NullMarked;
