package org.gfrft.core.fill;

import java.util.Arrays;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;

/** What one would do without a model, and so the reference of the self-check. */
final class Interpolation {
  private Interpolation() {}

  /** Joins each sensor's readings by straight lines, and holds the first and the last. */
  static Matrix inTime(Matrix series, double[] times) {
    double[][] filled = new double[series.rows()][];
    Arrays.setAll(filled, sensor -> inTime(series.row(sensor), times));
    return withUnseenSensors(Matrix.ofRows(filled));
  }

  static double[] inTime(double[] values, double[] times) {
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

  /** Gives each gap its sensor's mean. */
  static Matrix sensorMeans(Matrix series) {
    return withUnseenSensors(withRowMeans(series));
  }

  private static Matrix withUnseenSensors(Matrix series) {
    return series.isFinite() ? series : withRowMeans(series.transpose()).transpose();
  }

  private static Matrix withRowMeans(Matrix values) {
    double[] means = new double[values.rows()];
    Arrays.setAll(means, row -> Observed.mean(values.row(row)));
    return Matrix.of(
        values.rows(),
        values.columns(),
        (i, j) -> Double.isNaN(values.get(i, j)) ? means[i] : values.get(i, j));
  }
}
