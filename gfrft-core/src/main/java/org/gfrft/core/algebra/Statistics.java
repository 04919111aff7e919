package org.gfrft.core.algebra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Even samples and quantiles. */
public final class Statistics {
  private Statistics() {}

  /** Returns up to so many of the items, evenly spaced. */
  public static int[] evenSample(int[] items, int most) {
    int[] sample = new int[Math.min(items.length, most)];
    Arrays.setAll(sample, k -> items[(int) ((long) k * items.length / sample.length)]);
    return sample;
  }

  /** Returns the one of some ascending values that has a share of them below it, or 0 for none. */
  public static double quantile(double[] sorted, double share) {
    return sorted.length == 0 ? 0 : sorted[(int) (share * (sorted.length - 1))];
  }

  /** Returns the lower median, or 0 for no values. */
  public static double median(double[] values) {
    return quantile(sorted(values), 0.5);
  }

  /** Returns an ascending copy. */
  public static double[] sorted(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /** Returns the places of some values in ascending order; equal ones keep theirs. */
  public static int[] order(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(place -> values[place]))
        .mapToInt(place -> place)
        .toArray();
  }
}
