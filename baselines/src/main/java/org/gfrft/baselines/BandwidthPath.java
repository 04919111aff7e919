package org.gfrft.baselines;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.Matrix;

/**
 * Leave-one-out errors at every bandwidth below K, from one Gram–Schmidt pass. A sample's error is
 * its residual over 1 − h, where h is its leverage.
 */
final class BandwidthPath {
  /** A mode that adds less than this on the samples adds nothing. */
  private static final double DEPENDENT = 1e-10;

  /** With less than this left of 1 − h, a mode is seen by that sample alone. */
  private static final double ALONE = 1e-10;

  /** A wider band has to beat a narrower one by more than rounding. */
  private static final double ROUNDING = 1e-20;

  private record Step(int bandwidth, Matrix direction) {}

  private final List<Step> steps = new ArrayList<>();

  /** Takes the eigenvectors' values at the sampled nodes. */
  BandwidthPath(Matrix sampled) {
    List<double[]> directions = new ArrayList<>();
    for (int mode = 0; mode < sampled.rows() - 1; mode++) {
      double[] rest = sampled.column(mode);
      // Twice, because one pass loses orthogonality on nearly dependent modes.
      for (int pass = 0; pass < 2; pass++) {
        directions.forEach(known -> Vectors.addMultiple(rest, -Vectors.dot(known, rest), known));
      }
      double norm = Math.sqrt(Vectors.dot(rest, rest));
      if (norm > DEPENDENT) {
        Matrix direction = Matrix.ofRows(rest).times(1 / norm);
        directions.add(direction.row(0));
        steps.add(new Step(mode + 1, direction));
      }
    }
  }

  int best(double[] samples) {
    double[] residuals = samples.clone();
    double[] leverages = new double[samples.length];
    double[] errors = samples.clone();
    double tie = ROUNDING * Vectors.dot(samples, samples);
    double least = Double.POSITIVE_INFINITY;
    int best = 1;
    for (Step step : steps) {
      double[] direction = step.direction().row(0);
      Vectors.addMultiple(residuals, -Vectors.dot(direction, residuals), direction);
      for (int i = 0; i < errors.length; i++) {
        leverages[i] += direction[i] * direction[i];
        // Without that sample, least norm gives such a mode no weight: the prediction stays.
        errors[i] = 1 - leverages[i] < ALONE ? errors[i] : residuals[i] / (1 - leverages[i]);
      }
      double error = Vectors.dot(errors, errors);
      if (error < least - tie) {
        least = error;
        best = step.bandwidth();
      }
    }
    return best;
  }
}
