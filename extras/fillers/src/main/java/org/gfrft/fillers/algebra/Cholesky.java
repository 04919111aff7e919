package org.gfrft.fillers.algebra;

/**
 * The factor L of a small matrix A + diag(ridge) = LLᵀ. There are dozens of these for each sensor,
 * and a back end's cost for each call would far outweigh their arithmetic.
 */
public final class Cholesky {
  private final double[][] lower;

  /**
   * Factors the leading block of a semidefinite A, given its lower triangle and a ridge above 0.
   */
  public Cholesky(double[][] a, double[] ridge) {
    lower = new double[ridge.length][];
    for (int k = 0; k < lower.length; k++) {
      double[] row = new double[k + 1];
      for (int l = 0; l < k; l++) {
        row[l] = (a[k][l] - dot(row, lower[l], l)) / lower[l][l];
      }
      // Only rounding in A could take a pivot below the ridge.
      row[k] = Math.sqrt(ridge[k] + Math.max(0, a[k][k] - dot(row, row, k)));
      lower[k] = row;
    }
  }

  /** Returns L⁻¹b, whose inner products are those of b under the matrix's inverse. */
  public double[] whitened(double[] b) {
    double[] x = new double[lower.length];
    for (int k = 0; k < x.length; k++) {
      x[k] = (b[k] - dot(lower[k], x, k)) / lower[k][k];
    }
    return x;
  }

  /** Returns the matrix's inverse times b. */
  public double[] solve(double[] b) {
    double[] x = whitened(b);
    for (int k = x.length - 1; k >= 0; k--) {
      x[k] /= lower[k][k];
      for (int l = 0; l < k; l++) {
        x[l] -= lower[k][l] * x[k];
      }
    }
    return x;
  }

  public double logDeterminant() {
    double sum = 0;
    for (int k = 0; k < lower.length; k++) {
      sum += 2 * Math.log(lower[k][k]);
    }
    return sum;
  }

  // Two partial sums, because the JIT may not reorder a single one.
  private static double dot(double[] x, double[] y, int length) {
    double even = length % 2 == 0 ? 0 : x[length - 1] * y[length - 1];
    double odd = 0;
    for (int k = 0; k + 1 < length; k += 2) {
      even += x[k] * y[k];
      odd += x[k + 1] * y[k + 1];
    }
    return even + odd;
  }
}
