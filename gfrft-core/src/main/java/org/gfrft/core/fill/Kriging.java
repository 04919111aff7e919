package org.gfrft.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Spectrum;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * Kriging across the graph, one step at a time. The covariance is 1 + C + nugget · I, where C is
 * the correlation of the Matérn kernel (I + range · L/λ̄)⁻², with λ̄ the median frequency.
 */
record Kriging(Spectrum spectrum, LinearAlgebra algebra, double range, double nugget) {
  private static final List<Double> RANGES = List.of(1.0, 4.0, 16.0, 64.0, 256.0);
  private static final List<Double> NUGGETS = List.of(0.002, 0.05, 0.4, 3.0);

  /**
   * Completion with their variances, in the covariance's units.
   *
   * @param values one row for each node and one column for each step
   */
  record Prediction(Matrix values, List<Double> variances) {}

  /** Returns the kriging with the least leave-one-out error on some nodes' values. */
  static Kriging tuned(Spectrum spectrum, LinearAlgebra algebra, int[] nodes, Matrix values) {
    record Scored(Kriging kriging, double error) {}
    List<Scored> candidates = new ArrayList<>();
    for (double range : RANGES) {
      Matrix shared = new Kriging(spectrum, algebra, range, 0).covariance(nodes, nodes);
      for (double nugget : NUGGETS) {
        Kriging kriging = new Kriging(spectrum, algebra, range, nugget);
        double[] errors = kriging.leaveOneOut(shared, values).values.minus(values).toArray();
        candidates.add(new Scored(kriging, Arrays.stream(errors).map(Math::abs).sum()));
      }
    }
    return candidates.stream().min(Comparator.comparingDouble(Scored::error)).orElseThrow().kriging;
  }

  /** Predicts each node from the others. */
  Prediction leaveOneOut(int[] nodes, Matrix values) {
    return leaveOneOut(covariance(nodes, nodes), values);
  }

  /** With P the inverse covariance, node i's error is (Py)ᵢ / Pᵢᵢ and its variance 1 / Pᵢᵢ. */
  private Prediction leaveOneOut(Matrix shared, Matrix values) {
    int size = shared.rows();
    Matrix precision = solve(shared, Matrix.of(size, size, (i, j) -> i == j ? 1 : 0));
    double[] variances = new double[size];
    Arrays.setAll(variances, i -> 1 / precision.get(i, i));
    Matrix errors = algebra.multiply(precision, values).scaleRows(variances);
    return new Prediction(values.minus(errors), Arrays.stream(variances).boxed().toList());
  }

  /** Predicts the targets from the values at other nodes. */
  Prediction predict(int[] targets, int[] nodes, Matrix values) {
    Matrix across = covariance(nodes, targets);
    Matrix weights = solve(covariance(nodes, nodes), across);
    List<Double> variances = new ArrayList<>();
    for (int target = 0; target < targets.length; target++) {
      double explained = 0;
      for (int node = 0; node < nodes.length; node++) {
        explained += weights.get(node, target) * across.get(node, target);
      }
      variances.add(2 + nugget - explained);
    }
    return new Prediction(algebra.multiply(weights.transpose(), values), variances);
  }

  private Matrix solve(Matrix shared, Matrix right) {
    int size = shared.rows();
    Matrix covariance = Matrix.of(size, size, (i, j) -> shared.get(i, j) + (i == j ? nugget : 0));
    return algebra.solve(covariance, right).orElseThrow();
  }

  /** Returns a block of 1 + C. */
  private Matrix covariance(int[] rows, int[] columns) {
    Matrix correlation = algebra.multiply(features(rows), features(columns).transpose());
    return Matrix.of(rows.length, columns.length, (i, j) -> 1 + correlation.get(i, j));
  }

  /** Returns rows of U (I + range · Λ/λ̄)⁻¹, scaled to length 1. */
  private Matrix features(int[] nodes) {
    double[] frequencies = spectrum.frequencies();
    double[] positive = Arrays.stream(frequencies).filter(frequency -> frequency > 0).toArray();
    double median = positive.length == 0 ? 1 : positive[positive.length / 2];
    double[] gains = Arrays.stream(frequencies).map(f -> 1 / (1 + range * (f / median))).toArray();
    Matrix features = spectrum.basis().selectRows(nodes).scaleColumns(gains);
    return features.scaleRows(
        IntStream.range(0, nodes.length)
            .mapToDouble(i -> 1 / Math.sqrt(Arrays.stream(features.row(i)).map(x -> x * x).sum()))
            .toArray());
  }
}
