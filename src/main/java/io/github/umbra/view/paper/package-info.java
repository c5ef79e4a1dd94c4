/**
 * What the pictures of the paper's constructions share. A construction's finished picture is a
 * frame of its stepper, so one class in a subfolder draws both. Internal: not part of the supported
 * API.
 */
@NullMarked
package io.github.umbra.view.paper;

import org.jspecify.annotations.NullMarked;
