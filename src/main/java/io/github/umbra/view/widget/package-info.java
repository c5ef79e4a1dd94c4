/**
 * The link to Jupyter, and the HTML of the player, the stepper and the editor. Internal: not part
 * of the supported API.
 */
@NullMarked
package io.github.umbra.view.widget;

import org.jspecify.annotations.NullMarked;
