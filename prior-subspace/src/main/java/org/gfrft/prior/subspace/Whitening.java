package org.gfrft.prior.subspace;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * The map T for which TS* has orthonormal rows, so that white noise at the nodes is white in the
 * samples. It leaves out samples that only repeat others.
 */
final class Whitening {
  /** An entry or an eigenvalue of S*S below this share of its neighbours' size is rounding. */
  private static final double ROUNDING = 1e-12;

  private final LinearAlgebra algebra;

  /** The eigenvectors of S*S, as rows; empty if it is diagonal, as for the built-in samplers. */
  private final Optional<Matrix> axes;

  private final int[] kept;
  private final double[] scales;

  Whitening(Operator sampling, LinearAlgebra algebra) {
    this.algebra = algebra;
    Matrix gram = sampling.times(sampling.transpose()).toMatrix();
    Optional<LinearAlgebra.Eigen> eigen =
        isDiagonal(gram) ? Optional.empty() : Optional.of(algebra.eigen(gram));
    axes = eigen.map(found -> found.vectors().transpose());
    double[] powers = eigen.map(LinearAlgebra.Eigen::values).orElseGet(gram::diagonal);
    // A diagonal entry is a sum of squares, and so keeps twice the range of an eigenvalue.
    double share = eigen.isPresent() ? ROUNDING : ROUNDING * ROUNDING;
    double least = share * Arrays.stream(powers).max().orElse(0);
    kept = IntStream.range(0, powers.length).filter(k -> powers[k] > least).toArray();
    scales = Arrays.stream(kept).mapToDouble(k -> 1 / Math.sqrt(powers[k])).toArray();
  }

  private static boolean isDiagonal(Matrix gram) {
    double[] lengths = Arrays.stream(gram.diagonal()).map(Math::sqrt).toArray();
    for (int i = 0; i < lengths.length; i++) {
      double[] row = gram.row(i);
      for (int j = 0; j < i; j++) {
        if (Math.abs(row[j]) > ROUNDING * lengths[i] * lengths[j]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns TY. */
  Matrix apply(Matrix columns) {
    Matrix turned = axes.map(rows -> algebra.multiply(rows, columns)).orElse(columns);
    return turned.selectRows(kept).scaleRows(scales);
  }

  /** Returns the diagonal of TΓTᵀ. For noise at the nodes or on the samples, that is all of it. */
  double[] variances(Matrix covariance) {
    return apply(apply(covariance).transpose()).diagonal();
  }
}
