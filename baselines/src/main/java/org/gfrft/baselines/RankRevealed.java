package org.gfrft.baselines;

import java.util.Arrays;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;

/** Least squares on some rows of some eigenvectors, which may well be dependent there. */
final class RankRevealed {
  private static final double CUTOFF = 1e-10;

  /** The columns have norm 1 on the whole graph, so anything below this is rounding. */
  private static final double ROUNDING = 1e-13;

  private RankRevealed() {}

  static Matrix pseudoInverse(Matrix matrix, LinearAlgebra algebra) {
    LinearAlgebra.Svd svd = algebra.svd(matrix);
    double threshold = Math.max(CUTOFF * svd.values()[0], ROUNDING);
    double[] inverse = Arrays.stream(svd.values()).map(s -> s > threshold ? 1 / s : 0).toArray();
    return algebra.multiply(svd.right().scaleColumns(inverse), svd.left().transpose());
  }
}
