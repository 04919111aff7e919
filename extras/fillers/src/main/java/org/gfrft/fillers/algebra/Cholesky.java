package org.gfrft.fillers.autoregression;

/**
 * Solves the small ridge systems of the regressions. There are dozens for each sensor, and a back
 * end's cost for each call would far outweigh their arithmetic.
 */
final class Cholesky {
  private Cholesky() {}

  /**
   * Returns (A + diag(ridge))⁻¹ b for the leading block of a semidefinite A, and a ridge above 0.
   */
  static double[] solve(double[][] a, double[] ridge, double[] b) {
    int size = b.length;
    double[][] lower = new double[size][size];
    double[] x = new double[size];
    for (int k = 0; k < size; k++) {
      for (int l = 0; l < k; l++) {
        lower[k][l] = (a[k][l] - dot(lower[k], lower[l], l)) / lower[l][l];
      }
      // Only rounding in A could take a pivot below the ridge.
      lower[k][k] = Math.sqrt(ridge[k] + Math.max(0, a[k][k] - dot(lower[k], lower[k], k)));
      x[k] = (b[k] - dot(lower[k], x, k)) / lower[k][k];
    }
    for (int k = size - 1; k >= 0; k--) {
      x[k] /= lower[k][k];
      for (int l = 0; l < k; l++) {
        x[l] -= lower[k][l] * x[k];
      }
    }
    return x;
  }

  private static double dot(double[] x, double[] y, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += x[k] * y[k];
    }
    return sum;
  }
}
