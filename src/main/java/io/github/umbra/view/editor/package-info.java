/**
 * Writes a scene as the data of the editor, whose behaviour is in the resources editor.js and
 * editor-scene.js. Internal: not part of the supported API.
 */
@NullMarked
package io.github.umbra.view.editor;

import org.jspecify.annotations.NullMarked;
