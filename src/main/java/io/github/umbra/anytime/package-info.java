/** What makes every solver stoppable. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.anytime;

import org.jspecify.annotations.NullMarked;
