package org.gfrft.core.fill;

import java.util.Arrays;

/** Summaries of values among which NaN marks a gap. */
final class Statistics {
  /** The share of a normal distribution that the band covers. */
  static final double BAND_SHARE = 0.9;

  /** The band's half-width, in standard deviations. */
  static final double BAND = 1.645;

  private Statistics() {}

  static double[] known(double[] values) {
    double[] known = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        known[count++] = value;
      }
    }
    return Arrays.copyOf(known, count);
  }

  /** Returns the mean, which is exact for equal values and NaN for none. */
  static double mean(double[] values) {
    double[] known = known(values);
    double offset = 0;
    for (double value : known) {
      offset += value - known[0];
    }
    return known.length == 0 ? Double.NaN : known[0] + offset / known.length;
  }

  /** Returns the population standard deviation, or 0 for no values. */
  static double deviation(double[] values) {
    double mean = mean(values);
    double[] known = known(values);
    double squares = 0;
    for (double value : known) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / Math.max(1, known.length));
  }

  /** Returns up to so many of the items, evenly spaced. */
  static int[] evenSample(int[] items, int most) {
    int[] sample = new int[Math.min(items.length, most)];
    Arrays.setAll(sample, k -> items[(int) ((long) k * items.length / sample.length)]);
    return sample;
  }

  /** Returns the factor on deviations with which the band holds a new |error| / deviation. */
  static double bandFactor(double[] ratios) {
    double[] sorted = ratios.clone();
    Arrays.sort(sorted);
    int rank = (int) Math.ceil(BAND_SHARE * (sorted.length + 1));
    return sorted[Math.min(rank, sorted.length) - 1] / BAND;
  }
}
