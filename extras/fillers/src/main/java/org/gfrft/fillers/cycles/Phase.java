package org.gfrft.fillers.cycles;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gfrft.api.Vectors;

/** Finds where in the week some rows without time stamps begin. */
final class Phase {
  /** So many sensors fix the time of day, and each costs the square of a day's steps. */
  private static final int MOST_SENSORS = 16;

  /** A sensor's expected score at a step of the week. */
  interface Expectation {
    double at(int sensor, int step);
  }

  private Phase() {}

  /**
   * Returns the step of the week from which the expected scores match best. It is empty where the
   * readings span less than half a day, which may match in several places.
   */
  static OptionalInt find(double[][] scores, Expectation expected, int period, int weekdays) {
    int week = period * weekdays;
    long readRows =
        IntStream.range(0, scores[0].length)
            .filter(
                t -> IntStream.range(0, scores.length).anyMatch(i -> !Double.isNaN(scores[i][t])))
            .limit(period)
            .count();
    if (2 * readRows < period) {
      return OptionalInt.empty();
    }
    // The best slot on an average day comes first, and then only the weekdays are left to try.
    double[] bySlot = new double[period];
    int stride = (scores.length + MOST_SENSORS - 1) / MOST_SENSORS;
    for (int sensor = 0; sensor < scores.length; sensor += stride) {
      double[] day = new double[period];
      for (int step = 0; step < week; step++) {
        day[step % period] += expected.at(sensor, step) / weekdays;
      }
      Vectors.addMultiple(bySlot, 1, mismatches(scores[sensor], day, 0, 1));
    }
    int slot = least(bySlot);
    double[] byWeekday = new double[weekdays];
    for (int sensor = 0; sensor < scores.length; sensor += stride) {
      double[] steps = new double[week];
      for (int step = 0; step < week; step++) {
        steps[step] = expected.at(sensor, step);
      }
      Vectors.addMultiple(byWeekday, 1, mismatches(scores[sensor], steps, slot, period));
    }
    return OptionalInt.of(slot + period * least(byWeekday));
  }

  /** Returns the squared error, less a constant, of a cycle begun at first, first + stride, …. */
  private static double[] mismatches(double[] scores, double[] cycle, int first, int stride) {
    double[] sums = new double[Math.min(cycle.length, scores.length)];
    double[] counts = new double[sums.length];
    for (int t = 0; t < scores.length; t++) {
      if (!Double.isNaN(scores[t])) {
        sums[t % cycle.length] += scores[t];
        counts[t % cycle.length]++;
      }
    }
    double[] mismatches = new double[cycle.length / stride];
    for (int k = 0; k < mismatches.length; k++) {
      int step = first + k * stride;
      for (int t = 0; t < sums.length; t++) {
        mismatches[k] += cycle[step] * (counts[t] * cycle[step] - 2 * sums[t]);
        step = step + 1 == cycle.length ? 0 : step + 1;
      }
    }
    return mismatches;
  }

  private static int least(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .min(Comparator.comparingDouble(k -> values[k]))
        .orElseThrow();
  }
}
