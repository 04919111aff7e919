package org.gfrft.core.operator;

import java.util.Arrays;
import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Norms;

/**
 * The Moore–Penrose inverse of one factor.
 *
 * @param accuracy whether singular values were left out, and how far rounding is amplified
 */
record PseudoInverse(Factor factor, Accuracy accuracy) {
  /** A dense factor has been through products of length N, and carries their rounding. */
  private static final double BESIDE_LARGEST = 1e-12;

  /** Where all of a product is rounding, its factors' sizes still tell. */
  private static final double BESIDE_FACTORS = 1e-13;

  static PseudoInverse of(Sparse sparse) {
    Sparse trusted = sparse.withoutRounding();
    double[] values = trusted.singularValues();
    boolean deficient = truncate(values, 0) < Math.min(sparse.rows(), sparse.columns());
    return new PseudoInverse(trusted.pseudoInverse(values), new Accuracy(deficient, 1));
  }

  static PseudoInverse of(Matrix matrix, Sizes sizes, LinearAlgebra algebra) {
    double floor = BESIDE_FACTORS * sizes.magnitude();
    return byLu(matrix, floor, algebra)
        .or(() -> equilibrated(matrix, sizes, floor, algebra))
        .orElseGet(() -> bySvd(matrix, floor, algebra));
  }

  /** LU is many times faster than the SVD, and gives the same answer where this accepts it. */
  private static Optional<PseudoInverse> byLu(Matrix matrix, double floor, LinearAlgebra algebra) {
    int size = matrix.rows();
    Optional<Matrix> inverse =
        matrix.columns() == size ? algebra.inverseOf(matrix) : Optional.empty();
    if (inverse.isEmpty()) {
      return Optional.empty();
    }
    // N · max|A| bounds the largest singular value, and likewise for the inverse.
    double largest = size * Norms.largestEntry(matrix);
    double smallest = 1 / (size * Norms.largestEntry(inverse.get()));
    return smallest > Math.max(BESIDE_LARGEST * largest, floor)
        ? Optional.of(
            new PseudoInverse(
                new Dense(inverse.get()), new Accuracy(false, largest / smallest / size)))
        : Optional.empty();
  }

  /** A filter that all but removes a component makes a small row, not a singular matrix. */
  private static Optional<PseudoInverse> equilibrated(
      Matrix matrix, Sizes sizes, double floor, LinearAlgebra algebra) {
    if (sizes.rows().isEmpty() && sizes.columns().isEmpty()) {
      return Optional.empty();
    }
    double[] rows = reciprocals(sizes.rows(), matrix.rows());
    double[] columns = reciprocals(sizes.columns(), matrix.columns());
    return byLu(matrix.scaleRows(rows).scaleColumns(columns), floor, algebra)
        .map(
            even ->
                new PseudoInverse(
                    new Dense(((Dense) even.factor).matrix().scaleRows(columns).scaleColumns(rows)),
                    even.accuracy));
  }

  private static double[] reciprocals(Optional<double[]> sizes, int count) {
    double[] reciprocals = new double[count];
    Arrays.setAll(reciprocals, i -> sizes.map(all -> all[i] > 1e-100 ? 1 / all[i] : 1).orElse(1.0));
    return reciprocals;
  }

  private static PseudoInverse bySvd(Matrix matrix, double floor, LinearAlgebra algebra) {
    LinearAlgebra.Svd svd = algebra.svd(matrix);
    double[] values = svd.values();
    int rank = truncate(values, Math.max(BESIDE_LARGEST * values[0], floor));
    double condition = rank == 0 ? 1 : values[0] / values[rank - 1];
    for (int i = 0; i < rank; i++) {
      values[i] = 1 / values[i];
    }
    Matrix inverse = algebra.multiply(svd.right().scaleColumns(values), svd.left().transpose());
    return new PseudoInverse(new Dense(inverse), new Accuracy(rank < values.length, condition));
  }

  /** Zeroes the values up to a threshold, and counts the others. */
  private static int truncate(double[] values, double threshold) {
    int rank = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] > Math.max(threshold, Double.MIN_NORMAL)) {
        rank++;
      } else {
        values[i] = 0;
      }
    }
    return rank;
  }
}
