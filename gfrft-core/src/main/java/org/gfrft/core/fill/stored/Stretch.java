package org.gfrft.core.fill.stored;

import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;

/**
 * Consecutive steps of a feed, as series, and how to work on them.
 *
 * @param from the first step whose estimates are wanted. Earlier ones are context.
 * @param to the step after the last that is wanted
 * @param firstStep the number of step 0 on the timeline that was learned from, if that is known
 */
record Stretch(Matrix series, int from, int to, OptionalLong firstStep, Effort effort) {
  Stretch with(Matrix other) {
    return new Stretch(other, from, to, firstStep, effort);
  }

  int[] wanted() {
    return IntStream.range(from, to).toArray();
  }
}
