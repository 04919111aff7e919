package org.gfrft.api;

import java.util.Objects;

/**
 * The one orthonormal basis of a space that does not depend on the solver: take the node on which
 * the remaining space is largest, project its indicator on that space, normalise, and repeat.
 * Eigenvectors are only defined up to their signs, and up to a rotation where an eigenvalue
 * repeats.
 *
 * @since 1.2
 */
public final class CanonicalBasis {
  private static final double TIE = 1e-6;

  private CanonicalBasis() {}

  /** Returns the first index whose magnitude is within a factor 1 − 1e-6 of the largest. */
  public static int pivot(double[] values) {
    double largest = 0;
    for (double value : values) {
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    int index = 0;
    while (Math.abs(values[index]) < (1 - TIE) * largest) {
      index++;
    }
    return index;
  }

  /**
   * Returns the first so many vectors of a space's canonical basis.
   *
   * @param vectors an orthonormal basis of the space, or any vectors v for which the sum of vvᵀ
   *     projects on it
   * @throws IndexOutOfBoundsException if there are fewer vectors than that
   */
  public static double[][] of(double[][] vectors, int count) {
    Objects.checkIndex(count, vectors.length + 1);
    if (count == 0) {
      return new double[0][];
    }
    if (vectors.length == 1) {
      double[] vector = vectors[0];
      return new double[][] {vector[pivot(vector)] < 0 ? Vectors.scaled(vector, -1) : vector};
    }
    // The rule is a pivoted Cholesky factorisation of the projector on the span.
    Matrix space = Matrix.ofRows(vectors).transpose();
    double[] remaining = new double[space.rows()];
    for (double[] vector : vectors) {
      addSquares(remaining, 1, vector);
    }
    double[][] basis = new double[count][];
    for (int k = 0; k < basis.length; k++) {
      int node = pivot(roots(remaining));
      double[] projection = space.times(space.row(node));
      for (int earlier = 0; earlier < k; earlier++) {
        Vectors.addMultiple(projection, -basis[earlier][node], basis[earlier]);
      }
      basis[k] = Vectors.scaled(projection, 1 / Math.sqrt(projection[node]));
      addSquares(remaining, -1, basis[k]);
    }
    return basis;
  }

  private static double[] roots(double[] squares) {
    double[] roots = new double[squares.length];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(Math.max(0, squares[i]));
    }
    return roots;
  }

  private static void addSquares(double[] sums, double sign, double[] vector) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += sign * vector[i] * vector[i];
    }
  }
}
