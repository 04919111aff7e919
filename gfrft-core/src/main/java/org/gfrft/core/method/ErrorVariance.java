package org.gfrft.core.method;

import java.util.Arrays;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * What x̃ = D E x misses of signals with covariance Γ. It holds for any decoder, not only for the
 * one that is best under Γ.
 *
 * @param level a row ℓ, where ℓx is taken off each node first and added back afterwards
 */
public record ErrorVariance(
    Matrix encoder, Matrix decoder, Matrix covariance, Matrix level, LinearAlgebra algebra) {

  /** Returns the diagonal of (I − DE) Γ (I − DE)ᵀ. */
  public double[] atNodes() {
    Matrix kept = algebra.multiply(decoder, encoder);
    int size = kept.rows();
    return variances(Matrix.of(size, size, (i, j) -> (i == j ? 1 : 0) - kept.get(i, j)));
  }

  /** Returns E‖y‖². */
  public double sampleEnergy() {
    return Arrays.stream(variances(encoder)).sum();
  }

  private double[] variances(Matrix operator) {
    double[] sums = new double[operator.rows()];
    Arrays.setAll(sums, i -> Arrays.stream(operator.row(i)).sum());
    Matrix rows =
        Matrix.of(
            operator.rows(),
            operator.columns(),
            (i, j) -> operator.get(i, j) - sums[i] * level.get(0, j));
    return diagonal(rows, covariance, algebra);
  }

  /** Returns the diagonal of R Γ Rᵀ: the variance of each row's weighted sum. */
  public static double[] diagonal(Matrix rows, Matrix covariance, LinearAlgebra algebra) {
    Matrix weighted = algebra.multiply(rows, covariance);
    double[] variances = new double[rows.rows()];
    Arrays.setAll(variances, i -> Math.max(0, weighted.selectRows(i).times(rows.row(i))[0]));
    return variances;
  }
}
