package org.gfrft.fillers.kriging;

import java.util.Arrays;
import org.gfrft.fillers.algebra.Cholesky;

/**
 * Matérn's correlation between readings at two points, given their distance in units of its range.
 *
 * @param smoothness ν − ½: 0 for the rough exponential, 1 or 2 for ever smoother fields
 * @param nugget the variance of a reading's own noise, over the field's
 */
record Matern(int smoothness, double nugget) {
  /** Readings can hardly tell smoother fields from this one. */
  static final int SMOOTHEST = 2;

  double between(double[] one, double[] other) {
    double d = Math.sqrt(NearestPoints.squaredDistance(one, other));
    return Math.exp(-d) * (smoothness == 0 ? 1 : smoothness == 1 ? 1 + d : 1 + d + d * d / 3);
  }

  /** Factors the covariance of the readings at some of the points. */
  Cholesky among(double[][] points, int[] some) {
    double[][] lower = new double[some.length][];
    for (int k = 0; k < some.length; k++) {
      lower[k] = new double[k + 1];
      for (int l = 0; l <= k; l++) {
        lower[k][l] = between(points[some[k]], points[some[l]]);
      }
    }
    return new Cholesky(lower, filled(some.length, nugget));
  }

  static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }
}
