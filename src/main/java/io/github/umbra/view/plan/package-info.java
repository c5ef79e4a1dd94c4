/** The drawings of scenes and plans. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.view.plan;

import org.jspecify.annotations.NullMarked;
