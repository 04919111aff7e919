package org.gfrft.core.fill.blend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gfrft.api.Matrix;

/**
 * Turns a blend of medians into the statistic that was asked for.
 *
 * @param zeroWithin an estimate no further from 0 than this becomes exactly 0
 * @param shifts rows of (highest estimate, shift), ascending: an estimate moves by the shift of the
 *     first row that reaches it, in units of its deviation
 */
record Correction(double zeroWithin, Matrix shifts) {
  static final Correction NONE = new Correction(0, Matrix.ofRows(new double[] {0, 0}));

  private static final int READINGS_IN_A_BIN = 300;
  private static final int MOST_BINS = 12;

  /** Rarer zeros are ordinary values, not a state such as "dry" or "closed". */
  private static final double LEAST_SHARE_OF_ZEROS = 0.01;

  /** A hidden reading with its blended estimate. */
  record Pair(double reading, Guess guess) {}

  static Correction fit(List<Pair> pairs, Goal goal) {
    if (goal.quantity().isAngle()) {
      return NONE;
    }
    return switch (goal.statistic()) {
      case MEDIAN -> new Correction(zeroWithin(pairs), NONE.shifts);
      case MEAN -> new Correction(0, shifts(pairs));
      case AS_ESTIMATED -> NONE;
    };
  }

  /** Returns the threshold that calls the most hidden readings right as zero or not. */
  private static double zeroWithin(List<Pair> pairs) {
    if (pairs.stream().filter(pair -> pair.reading == 0).count()
        < LEAST_SHARE_OF_ZEROS * pairs.size()) {
      return 0;
    }
    double threshold = 0;
    int gain = 0;
    int best = 0;
    for (Pair pair : sorted(pairs, guess -> Math.abs(guess.value()))) {
      // An estimate that is 0 already stays so under every threshold.
      gain += pair.guess.value() == 0 ? 0 : pair.reading == 0 ? 1 : -1;
      if (gain > best) {
        best = gain;
        threshold = Math.abs(pair.guess.value());
      }
    }
    return threshold;
  }

  /** Shifts each bin of like estimates so that its hidden readings add up to their true total. */
  private static Matrix shifts(List<Pair> pairs) {
    List<Pair> sorted = sorted(pairs, Guess::value);
    int size = Math.max(READINGS_IN_A_BIN, sorted.size() / MOST_BINS);
    List<double[]> bins = new ArrayList<>();
    double missing = 0;
    double deviations = 0;
    for (int n = 0, start = 0; n < sorted.size(); n++) {
      Guess guess = sorted.get(n).guess;
      missing += sorted.get(n).reading - guess.value();
      deviations += guess.deviation();
      int after = sorted.size() - 1 - n;
      // Equal estimates share a bin.
      if (after == 0
          || (n + 1 - start >= size
              && 2 * after >= size
              && sorted.get(n + 1).guess.value() > guess.value())) {
        bins.add(new double[] {guess.value(), deviations > 0 ? missing / deviations : 0});
        start = n + 1;
        missing = 0;
        deviations = 0;
      }
    }
    return Matrix.ofRows(bins.toArray(double[][]::new));
  }

  private static List<Pair> sorted(List<Pair> pairs, ToDoubleFunction<Guess> key) {
    return pairs.stream()
        .sorted(Comparator.comparingDouble(pair -> key.applyAsDouble(pair.guess)))
        .toList();
  }

  double apply(Guess guess) {
    int bin = 0;
    while (bin < shifts.rows() - 1 && shifts.get(bin, 0) < guess.value()) {
      bin++;
    }
    return Math.abs(guess.value()) <= zeroWithin && zeroWithin > 0
        ? 0
        : guess.value() + shifts.get(bin, 1) * guess.deviation();
  }
}
