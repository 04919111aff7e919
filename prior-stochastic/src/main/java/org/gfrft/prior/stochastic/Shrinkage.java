package org.gfrft.prior.stochastic;

import java.util.Arrays;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.Context;

/**
 * How far a sample covariance C is drawn towards one with few parameters:
 *
 * <pre>Γ = (1 − w) C + w Δ U diag(UᵀRU) Uᵀ Δ,   R = Δ⁻¹ C Δ⁻¹</pre>
 *
 * @param weight w
 * @param pooling the share of the mean variance in each node's Δ², since a few rows say little
 *     about one node's variance
 */
record Shrinkage(double weight, double pooling) {
  /** No node and no mode of the graph is trusted to have less than this share of the mean power. */
  private static final double LEAST_POWER = 1e-6;

  /** Returns Γ. */
  Operator covariance(Matrix sample, Context context) {
    Matrix target = target(sample, pooling, context).toMatrix();
    return context.operators().dense(sample.times(1 - weight).plus(target.times(weight)));
  }

  /**
   * Returns the part of Γ that is diagonal in the graph's spectrum, once nodes are standardised.
   */
  static Operator target(Matrix sample, double pooling, Context context) {
    int size = sample.rows();
    double[] variances = sample.diagonal();
    double mean = Arrays.stream(variances).average().orElseThrow();
    double still = mean > 0 ? LEAST_POWER * mean : 1;
    double[] deviations =
        Arrays.stream(variances)
            .map(variance -> (1 - pooling) * variance + pooling * mean)
            .map(variance -> Math.sqrt(variance > 0 ? variance : still))
            .toArray();
    Matrix modes =
        context.spectrum().basis().scaleRows(Arrays.stream(deviations).map(d -> 1 / d).toArray());
    Matrix images = context.algebra().multiply(modes.transpose(), sample);
    double[] powers = new double[size];
    Arrays.setAll(
        powers, i -> Math.max(LEAST_POWER, images.selectRows(i).times(modes.column(i))[0]));
    Operator spectral =
        context.domain(1).transform().times(context.operators().diagonal(deviations));
    return spectral.transpose().times(context.operators().diagonal(powers)).times(spectral);
  }
}
