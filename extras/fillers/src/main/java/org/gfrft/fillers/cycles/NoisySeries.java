package org.gfrft.fillers.cycles;

import java.util.Arrays;

/**
 * Measurements of a series, each with the inverse of its error's variance. A precision of 0 marks a
 * gap, whose value is finite and means nothing.
 */
@SuppressWarnings("ArrayRecordComponent")
record NoisySeries(double[] values, double[] precisions) {
  /** Returns the weighted means, from sums of precision × value and sums of precisions. */
  static NoisySeries ofSums(double[] sums, double[] precisions) {
    double[] values = new double[sums.length];
    Arrays.setAll(values, t -> precisions[t] > 0 ? sums[t] / precisions[t] : 0);
    return new NoisySeries(values, precisions);
  }

  /** Returns readings of one precision, among which NaN marks a gap. */
  static NoisySeries of(double[] readings, double precision) {
    double[] values = new double[readings.length];
    double[] precisions = new double[readings.length];
    for (int t = 0; t < readings.length; t++) {
      if (!Double.isNaN(readings[t])) {
        values[t] = readings[t];
        precisions[t] = precision;
      }
    }
    return new NoisySeries(values, precisions);
  }

  int length() {
    return values.length;
  }

  /** Returns the precisions after further noise of some variance is added to each value. */
  double[] precisionsWith(double variance) {
    double[] lower = new double[length()];
    for (int t = 0; t < lower.length; t++) {
      lower[t] = precisions[t] / (1 + precisions[t] * variance);
    }
    return lower;
  }

  /** Returns the mean square of the measurements, or 0 if there is none. */
  double meanSquare() {
    double sum = 0;
    int count = 0;
    for (int t = 0; t < values.length; t++) {
      if (precisions[t] > 0) {
        sum += values[t] * values[t];
        count++;
      }
    }
    return sum / Math.max(1, count);
  }
}
