package org.gfrft.core.algebra;

import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;

/** Sizes of vectors and matrices. */
public final class Norms {
  private Norms() {}

  /** Returns the largest magnitude, or NaN if there is one. */
  public static double largestEntry(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      if (!(value <= largest && -value <= largest)) {
        largest = Math.max(largest, Math.abs(value));
      }
    }
    return largest;
  }

  /** Returns the largest magnitude, or NaN if there is one. */
  public static double largestEntry(Matrix matrix) {
    Matrix byRows = matrix.isColumnMajor() ? matrix.transpose() : matrix;
    double largest = 0;
    for (int i = 0; i < byRows.rows(); i++) {
      largest = Math.max(largest, largestEntry(byRows.row(i)));
    }
    return largest;
  }

  /** Returns the mean square of each column. */
  public static double[] columnMeanSquares(Matrix matrix) {
    double[] means = new double[matrix.columns()];
    if (matrix.isColumnMajor() || means.length == 1) {
      for (int j = 0; j < means.length; j++) {
        means[j] = Vectors.squaredNorm(matrix.column(j)) / matrix.rows();
      }
      return means;
    }
    for (int i = 0; i < matrix.rows(); i++) {
      double[] row = matrix.row(i);
      for (int j = 0; j < means.length; j++) {
        means[j] += row[j] * row[j];
      }
    }
    for (int j = 0; j < means.length; j++) {
      means[j] /= matrix.rows();
    }
    return means;
  }
}
