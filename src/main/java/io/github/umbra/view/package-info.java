/**
 * Pictures and widgets. {@link io.github.umbra.view.Figure}, {@link io.github.umbra.view.Plot},
 * {@link io.github.umbra.view.Player}, {@link io.github.umbra.view.Stepper} and {@link
 * io.github.umbra.view.Styled} are supported; the other public classes are the internal way in.
 */
@NullMarked
package io.github.umbra.view;

import org.jspecify.annotations.NullMarked;
