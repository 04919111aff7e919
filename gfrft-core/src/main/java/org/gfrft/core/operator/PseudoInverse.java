package org.gfrft.core.operator;

import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Norms;

/** The Moore–Penrose inverse of one factor, and whether singular values were left out. */
record PseudoInverse(Factor factor, boolean rankDeficient) {
  /** A sparse factor's singular values are exact to rounding. */
  private static final double SPARSE_CUTOFF = 1e-15;

  /** A dense factor has been through products of length N, and carries their rounding. */
  private static final double DENSE_CUTOFF = 1e-12;

  static PseudoInverse of(Sparse sparse) {
    double[] values = sparse.singularValues();
    int rank = truncate(values, SPARSE_CUTOFF);
    boolean deficient = rank < Math.min(sparse.rows(), sparse.columns());
    return new PseudoInverse(sparse.pseudoInverse(values), deficient);
  }

  static PseudoInverse of(Matrix matrix, LinearAlgebra algebra) {
    return wellConditionedInverse(matrix, algebra)
        .map(inverse -> new PseudoInverse(new Factor.Dense(inverse), false))
        .orElseGet(() -> bySvd(matrix, algebra));
  }

  /** LU is many times faster than the SVD, and gives the same answer where this accepts it. */
  private static Optional<Matrix> wellConditionedInverse(Matrix matrix, LinearAlgebra algebra) {
    int size = matrix.rows();
    if (matrix.columns() != size) {
      return Optional.empty();
    }
    // N · max|A| bounds the largest singular value, and likewise for the inverse.
    double bound = Norms.largestEntry(matrix) * size * size;
    return algebra
        .solve(matrix, Sparse.identity(size).toMatrix())
        .filter(inverse -> bound * Norms.largestEntry(inverse) < 1 / DENSE_CUTOFF);
  }

  private static PseudoInverse bySvd(Matrix matrix, LinearAlgebra algebra) {
    LinearAlgebra.Svd svd = algebra.svd(matrix);
    double[] values = svd.values();
    int rank = truncate(values, DENSE_CUTOFF);
    for (int i = 0; i < rank; i++) {
      values[i] = 1 / values[i];
    }
    Matrix inverse = algebra.multiply(svd.right().scaleColumns(values), svd.left().transpose());
    return new PseudoInverse(new Factor.Dense(inverse), rank < values.length);
  }

  /** Zeroes the values that are negligible beside the largest, and counts the others. */
  private static int truncate(double[] values, double cutoff) {
    double threshold = Math.max(cutoff * Norms.largestEntry(values), Double.MIN_NORMAL);
    int rank = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] > threshold) {
        rank++;
      } else {
        values[i] = 0;
      }
    }
    return rank;
  }
}
