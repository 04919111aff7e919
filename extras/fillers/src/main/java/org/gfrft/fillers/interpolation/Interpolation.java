package org.gfrft.fillers.interpolation;

import java.util.Arrays;

/** Straight lines between the readings of one series. */
public final class Interpolation {
  private Interpolation() {}

  /** Interpolates a series of evenly spaced steps. */
  public static double[] linear(double[] values) {
    double[] times = new double[values.length];
    Arrays.setAll(times, t -> t);
    return linear(values, times);
  }

  /** Joins the readings, and holds the first and the last. A series without any stays NaN. */
  static double[] linear(double[] values, double[] times) {
    double[] filled = values.clone();
    int last = -1;
    for (int t = 0; t < values.length; t++) {
      if (Double.isNaN(values[t])) {
        continue;
      }
      if (last < 0) {
        Arrays.fill(filled, 0, t, values[t]);
      }
      for (int gap = last + 1; last >= 0 && gap < t; gap++) {
        double span = times[t] - times[last];
        double share = span > 0 ? (times[gap] - times[last]) / span : 0.5;
        filled[gap] = values[last] + share * (values[t] - values[last]);
      }
      last = t;
    }
    if (last >= 0) {
      Arrays.fill(filled, last, values.length, values[last]);
    }
    return filled;
  }
}
