package org.gfrft.baselines;

import java.util.Arrays;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;

/**
 * Kernel ridge regression at several ridges μ, from one eigendecomposition. With G = (κ + μI)⁻¹ and
 * α = Gy, leaving sample i out misses it by αᵢ/Gᵢᵢ.
 */
final class RidgePath {
  /** A sample whose row of the axes is shorter than this is fitted exactly at every ridge. */
  private static final double UNAFFECTED = 1e-12;

  private final Matrix axes;
  private final double[][] gains;
  private final double[][] inverseDiagonals;

  /**
   * The best fit along the path.
   *
   * @param weights α, as a single row
   * @param error the sum of the squared leave-one-out errors
   */
  record Fit(Matrix weights, double error) {}

  /** Takes κ = axes · diag(eigenvalues) · axesᵀ. */
  RidgePath(Matrix axes, double[] eigenvalues, double[] ridges) {
    this.axes = axes;
    gains = new double[ridges.length][eigenvalues.length];
    for (int r = 0; r < ridges.length; r++) {
      for (int j = 0; j < eigenvalues.length; j++) {
        gains[r][j] = 1 / (Math.max(0, eigenvalues[j]) + ridges[r]);
      }
    }
    inverseDiagonals = new double[ridges.length][axes.rows()];
    for (int i = 0; i < axes.rows(); i++) {
      double[] squares = axes.row(i);
      boolean affected = Vectors.dot(squares, squares) > UNAFFECTED;
      for (int j = 0; j < squares.length; j++) {
        squares[j] *= squares[j];
      }
      for (int r = 0; affected && r < ridges.length; r++) {
        inverseDiagonals[r][i] = 1 / Vectors.dot(squares, gains[r]);
      }
    }
  }

  Fit best(double[] samples) {
    Matrix coordinates = Matrix.ofRows(axes.transpose().times(samples));
    Fit best = fit(coordinates, 0);
    for (int r = 1; r < gains.length; r++) {
      Fit fit = fit(coordinates, r);
      best = fit.error() < best.error() ? fit : best;
    }
    return best;
  }

  private Fit fit(Matrix coordinates, int ridge) {
    Matrix weights = Matrix.ofRows(axes.times(coordinates.scaleColumns(gains[ridge]).row(0)));
    double[] errors = weights.scaleColumns(inverseDiagonals[ridge]).row(0);
    return new Fit(weights, Vectors.dot(errors, errors));
  }

  /** Returns scale × 10^e for e from one exponent to another, in steps of a half. */
  static double[] halfDecades(double scale, int from, int to) {
    double[] values = new double[2 * (to - from) + 1];
    Arrays.setAll(values, i -> scale * Math.pow(10, from + i / 2.0));
    return values;
  }
}
