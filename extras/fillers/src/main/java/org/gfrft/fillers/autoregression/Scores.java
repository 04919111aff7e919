package org.gfrft.fillers.autoregression;

import java.util.Arrays;

/**
 * Warped series, complete with a working estimate in each gap.
 *
 * <p>The arrays are shared, not copied, and nobody changes them.
 */
final class Scores {
  final float[][] values;

  /** 1 at a reading and 0 in a gap. */
  final float[][] known;

  Scores(float[][] values, float[][] known) {
    this.values = values;
    this.known = known;
  }

  int sensors() {
    return values.length;
  }

  int steps() {
    return values[0].length;
  }

  Scores with(float[][] estimates) {
    return new Scores(estimates, known);
  }

  Scores reversed() {
    return new Scores(reversed(values), reversed(known));
  }

  static float[][] reversed(float[][] series) {
    return Arrays.stream(series).map(Floats::reversed).toArray(float[][]::new);
  }
}
