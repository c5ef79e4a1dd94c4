/** First schedules, found quickly and with no proof. Internal: not part of the supported API. */
@NullMarked
package io.github.umbra.plane.initial;

import org.jspecify.annotations.NullMarked;
