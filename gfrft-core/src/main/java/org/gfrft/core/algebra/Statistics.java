package org.gfrft.core.algebra;

import java.util.Arrays;
import org.gfrft.api.Estimates;

/** Samples and quantiles for the self-check. */
public final class Statistics {
  /** The share of a normal distribution that the band covers. */
  private static final double BAND_SHARE = 0.9;

  private Statistics() {}

  /** Returns up to so many of the items, evenly spaced. */
  public static int[] evenSample(int[] items, int most) {
    int[] sample = new int[Math.min(items.length, most)];
    Arrays.setAll(sample, k -> items[(int) ((long) k * items.length / sample.length)]);
    return sample;
  }

  /**
   * Returns the factor on deviations at which the band covers 90% of new errors, by split conformal
   * prediction.
   *
   * @param ratios |error| / deviation of each hidden reading
   */
  public static double bandFactor(double[] ratios) {
    double[] sorted = ratios.clone();
    Arrays.sort(sorted);
    int rank = (int) Math.ceil(BAND_SHARE * (sorted.length + 1));
    return sorted[Math.min(rank, sorted.length) - 1] / Estimates.BAND;
  }
}
