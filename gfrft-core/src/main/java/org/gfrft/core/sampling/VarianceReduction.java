package org.gfrft.core.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.gfrft.api.CanonicalBasis;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.algebra.Parallel;

/**
 * Greedy sensor placement. Reading node j lowers the total variance by ‖Γⱼ‖²/Γⱼⱼ, where Γ is the
 * covariance given the nodes read so far; each step takes the node that lowers it most.
 */
public final class VarianceReduction {
  /** A node whose variance fell to this share of its first value is known already. */
  private static final double KNOWN = 1e-10;

  /**
   * One more node.
   *
   * @param meanVariance the expected squared error per node once it is read
   */
  public record Step(int node, double meanVariance) {}

  private final double scale;
  private final double[][] covariance;
  private final double[] initial;
  private final boolean[] closed;

  private VarianceReduction(Matrix prior, Set<Integer> forbidden) {
    // Squares of covariances would leave the range of a double long before the readings do.
    scale = Math.max(Norms.largestEntry(prior), Double.MIN_NORMAL);
    covariance = new double[prior.rows()][];
    initial = new double[prior.rows()];
    closed = new boolean[prior.rows()];
    Matrix scaled = prior.times(1 / scale);
    for (int node = 0; node < initial.length; node++) {
      covariance[node] = scaled.row(node);
      initial[node] = covariance[node][node];
      closed[node] = forbidden.contains(node);
    }
  }

  /**
   * Returns the covariance to rank by. A spectral one gives weakly connected nodes the most
   * variance, and ranking by that does worse on real networks than chance, so its variances are
   * made equal.
   */
  public static Matrix forRanking(Matrix covariance, boolean empirical) {
    if (empirical) {
      return covariance;
    }
    double[] variances = covariance.diagonal();
    double mean = Arrays.stream(variances).average().orElseThrow();
    double[] scales = Arrays.stream(variances).map(v -> v > 0 ? Math.sqrt(mean / v) : 0).toArray();
    return covariance.scaleRows(scales).scaleColumns(scales);
  }

  /** Returns the kept nodes in their order, then the best others, until there are enough. */
  public static List<Step> rank(
      Matrix covariance, int count, List<Integer> kept, Set<Integer> forbidden) {
    VarianceReduction greedy = new VarianceReduction(covariance, forbidden);
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Parallel.stopIfInterrupted();
      steps.add(greedy.read(i < kept.size() ? kept.get(i) : greedy.best()));
    }
    return steps;
  }

  private int best() {
    double[] gains = new double[closed.length];
    for (int node = 0; node < gains.length; node++) {
      if (!closed[node]) {
        gains[node] =
            isKnown(node)
                ? Double.MIN_NORMAL
                : Vectors.squaredNorm(covariance[node]) / covariance[node][node];
      }
    }
    return CanonicalBasis.pivot(gains);
  }

  private boolean isKnown(int node) {
    return covariance[node][node] <= Math.max(KNOWN * initial[node], 1e-100);
  }

  private Step read(int node) {
    closed[node] = true;
    if (!isKnown(node)) {
      double[] column = covariance[node].clone();
      for (int i = 0; i < column.length; i++) {
        Vectors.addMultiple(covariance[i], -column[i] / column[node], column);
      }
    }
    double trace = 0;
    for (int i = 0; i < initial.length; i++) {
      trace += isKnown(i) ? 0 : covariance[i][i];
    }
    return new Step(node, scale * trace / initial.length);
  }
}
