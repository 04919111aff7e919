package org.gfrft.prior.stochastic;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.History;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * The covariance (1 − w) R + w U diag(UᵀRU) Uᵀ of the standardised history, where R is its sample
 * covariance. The second part has only N parameters, so it holds where there are few rows.
 */
final class Shrinkage {
  private static final int BLOCKS = 5;
  private static final double[] WEIGHTS = {
    0.001, 0.003, 0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1
  };

  /** No mode of the graph is trusted to have less power than this; the mean is 1. */
  private static final double LEAST_POWER = 1e-6;

  /** A sensor that never moved may yet move by this share of the others' deviation. */
  private static final double STILL = 1e-3;

  private final History history;
  private final Matrix modes;
  private final LinearAlgebra algebra;
  private final double[] deviations;

  Shrinkage(History history, Matrix modes, LinearAlgebra algebra) {
    this.history = history;
    this.modes = modes;
    this.algebra = algebra;
    double[] variances = diagonal(history.scatter(history.mean()));
    double mean = Arrays.stream(variances).average().orElseThrow();
    double fallback = STILL * (mean > 0 ? Math.sqrt(mean) : 1);
    deviations = map(variances, variance -> variance > 0 ? Math.sqrt(variance) : fallback);
  }

  /**
   * Both parts at once: along the axes V, the graph's part is the identity and R is diagonal, so
   * one eigendecomposition serves every weight.
   */
  private final class Axes {
    private final double[] amplitudes;
    private final Matrix rotation;
    private final double[] variances;

    Axes(History training) {
      Matrix spectral = spectral(training.scatter(training.mean()));
      amplitudes = map(diagonal(spectral), power -> Math.sqrt(Math.max(power, LEAST_POWER)));
      LinearAlgebra.Eigen eigen = algebra.eigen(divided(spectral, amplitudes));
      rotation = eigen.vectors();
      // Gaps can make a sample covariance indefinite.
      variances = map(eigen.values(), variance -> Math.max(0, variance));
    }

    double[] mixed(double weight) {
      return map(variances, variance -> (1 - weight) * variance + weight);
    }

    /** Returns the mean square of other rows along each axis. */
    double[] meanSquares(Matrix scatter) {
      double[] squares = diagonal(congruent(divided(spectral(scatter), amplitudes), rotation));
      return map(squares, square -> Math.max(0, square));
    }

    Matrix covariance(double weight) {
      Matrix root = rotation.scaleRows(amplitudes).scaleColumns(map(mixed(weight), Math::sqrt));
      Matrix factor = algebra.multiply(modes, root).scaleRows(deviations);
      return algebra.multiply(factor, factor.transpose());
    }
  }

  Matrix covariance(double weight) {
    return new Axes(history).covariance(weight);
  }

  /** Returns the weight under which held-out blocks of rows are most likely. */
  double validatedWeight() {
    double[] losses = new double[WEIGHTS.length];
    List<History.Fold> folds = history.folds(BLOCKS);
    for (History.Fold fold : folds) {
      Axes axes = new Axes(fold.training());
      double[] squares = axes.meanSquares(fold.heldOut().scatter(fold.training().mean()));
      for (int w = 0; w < WEIGHTS.length; w++) {
        double[] variances = axes.mixed(WEIGHTS[w]);
        for (int i = 0; i < variances.length; i++) {
          losses[w] += Math.log(variances[i]) + squares[i] / variances[i];
        }
      }
    }
    int best = WEIGHTS.length - 1;
    for (int w = best - 1; w >= 0; w--) {
      best = losses[w] < losses[best] ? w : best;
    }
    return WEIGHTS[best];
  }

  /** Returns UᵀRU. */
  private Matrix spectral(Matrix scatter) {
    return congruent(divided(scatter, deviations), modes);
  }

  private Matrix congruent(Matrix symmetric, Matrix basis) {
    return algebra.multiply(basis.transpose(), algebra.multiply(symmetric, basis));
  }

  private static Matrix divided(Matrix symmetric, double[] scales) {
    double[] inverse = map(scales, scale -> 1 / scale);
    return symmetric.scaleRows(inverse).scaleColumns(inverse);
  }

  private static double[] diagonal(Matrix square) {
    return IntStream.range(0, square.rows()).mapToDouble(i -> square.get(i, i)).toArray();
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }
}
