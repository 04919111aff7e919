package org.gfrft.fillers.cycles;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gfrft.api.Vectors;

/** A rough leading singular vector, from which a factor's fit starts. */
final class PowerMethod {
  /** The fit itself refines the vector, so a rough one will do. */
  private static final int ITERATIONS = 8;

  private PowerMethod() {}

  /**
   * Returns the unit vector of weights on the rows of X that leads in XXᵀ, or zeros if nothing
   * does. With several rows the diagonal of XXᵀ is left out: noise and gaps inflate it alone.
   */
  static double[] leading(double[][] rows) {
    double[] diagonal =
        Arrays.stream(rows)
            .mapToDouble(x -> rows.length > 1 ? Vectors.squaredNorm(x) : 0)
            .toArray();
    double[] weights = new SplittableRandom(0).doubles(rows.length, -0.5, 1).toArray();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] combined = combine(rows, weights);
      for (int k = 0; k < rows.length; k++) {
        weights[k] = Vectors.dot(rows[k], combined) - diagonal[k] * weights[k];
      }
      double norm = Math.sqrt(Vectors.squaredNorm(weights));
      weights = Vectors.scaled(weights, norm > 0 ? 1 / norm : 0);
    }
    return weights;
  }

  /** Returns the weighted sum of the rows. */
  static double[] combine(double[][] rows, double[] weights) {
    double[] sum = new double[rows[0].length];
    for (int k = 0; k < rows.length; k++) {
      Vectors.addMultiple(sum, weights[k], rows[k]);
    }
    return sum;
  }
}
