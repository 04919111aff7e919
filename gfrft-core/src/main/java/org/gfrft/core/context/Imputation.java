package org.gfrft.core.context;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Parallel;

/**
 * Draws stand-ins for a history's gaps: each row's missing values, given its readings, from the
 * normal distribution with the history's moments. A sample mixes all nodes, so its error is right
 * only if the stand-ins are like real readings. Stale ones disagree with their row and make it too
 * large; the likeliest values vary too little and make it too small.
 */
public final class Imputation {
  /**
   * The correlations of T rows of N nodes are shrunk by N/(N + cT), with this c. With a tenth of
   * the readings missing, a c from 2 to 10 moves the validation error of traffic and of generated
   * data by about 0.1 dB.
   */
  private static final double ROWS_PER_NODE = 3;

  private final LinearAlgebra algebra;
  private final double[] mean;
  private final double[] deviations;

  /** The inverse Λ of the correlations, and its symmetric square root. */
  private final Matrix precision;

  private final Matrix root;

  public Imputation(PastReadings past, LinearAlgebra algebra) {
    this.algebra = algebra;
    mean = past.mean();
    Matrix covariance = past.scatter(mean);
    deviations = Arrays.stream(covariance.diagonal()).map(Math::sqrt).toArray();
    double[] scales = Arrays.stream(deviations).map(d -> d > 0 ? 1 / d : 0).toArray();
    LinearAlgebra.Eigen eigen = algebra.eigen(covariance.scaleRows(scales).scaleColumns(scales));
    double shrinkage = mean.length / (mean.length + ROWS_PER_NODE * rowsPerPair(past.readings()));
    double[] roots =
        Arrays.stream(eigen.values())
            .map(value -> 1 / Math.sqrt((1 - shrinkage) * Math.max(0, value) + shrinkage))
            .toArray();
    root = algebra.multiply(eigen.vectors().scaleColumns(roots), eigen.vectors().transpose());
    precision = algebra.gram(root);
  }

  /** Returns about how many rows have readings of both of two nodes. */
  private static double rowsPerPair(Matrix readings) {
    double perNode =
        Arrays.stream(Observed.counts(readings)).filter(count -> count > 0).average().orElse(0);
    return perNode * perNode / readings.rows();
  }

  /**
   * Returns rows with a draw in each gap. With z a row's standard scores, 0 in its gaps g, and ε
   * white noise, the draw is −(Λ_gg)⁻¹ (Λz + Λ^½ ε)_g.
   */
  public Matrix complete(Matrix rows, Random random) {
    Matrix scores =
        Matrix.of(
            rows.rows(),
            rows.columns(),
            (i, node) ->
                Double.isNaN(rows.get(i, node)) || deviations[node] == 0
                    ? 0
                    : (rows.get(i, node) - mean[node]) / deviations[node]);
    Matrix noise = Matrix.of(rows.rows(), rows.columns(), (i, node) -> random.nextGaussian());
    Matrix rightSides = algebra.multiply(scores, precision).plus(algebra.multiply(noise, root));
    double[] table = rows.toArray();
    List<GapGroup> groups = GapGroup.of(rows, IntStream.range(0, rows.rows()).toArray());
    Parallel.map(
        algebra,
        groups.size(),
        k -> {
          int[] gaps = groups.get(k).missing();
          int[] alike = groups.get(k).rows();
          Matrix draws =
              algebra
                  .solve(
                      precision.selectRows(gaps).selectColumns(gaps),
                      rightSides.selectRows(alike).selectColumns(gaps).transpose())
                  .orElseThrow();
          for (int i = 0; i < alike.length; i++) {
            for (int g = 0; g < gaps.length; g++) {
              table[alike[i] * mean.length + gaps[g]] =
                  mean[gaps[g]] - deviations[gaps[g]] * draws.get(g, i);
            }
          }
          return k;
        });
    return Matrix.wrap(rows.rows(), rows.columns(), table);
  }
}
