package org.gfrft.baselines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;

/**
 * Leave-one-out errors at every bandwidth below K, from one Gram–Schmidt pass. A sample's error is
 * its residual over 1 − h, where h is its leverage.
 *
 * <p>Leaving samples out cannot show that a mode which is faint on all of them blows up elsewhere.
 * So a bandwidth is passed over if its residual, amplified by ‖A†‖²_F/N, exceeds the samples'
 * variance.
 */
final class BandwidthPath {
  /** A mode that adds less than this on the samples adds nothing. */
  private static final double DEPENDENT = 1e-10;

  /** With less than this left of 1 − h, a mode is seen by that sample alone. */
  private static final double ALONE = 1e-10;

  /** A wider band has to beat a narrower one by more than rounding. */
  private static final double ROUNDING = 1e-20;

  /**
   * One more mode.
   *
   * @param direction what it adds on the samples, as a row of norm 1
   * @param amplification ‖A†‖²_F/N so far
   */
  private record Step(int bandwidth, Matrix direction, double amplification) {}

  private final List<Step> steps = new ArrayList<>();

  /** Takes A, the eigenvectors' values at the sampled nodes. */
  BandwidthPath(Matrix sampled) {
    List<double[]> directions = new ArrayList<>();
    List<double[]> recipes = new ArrayList<>();
    double amplification = 0;
    for (int mode = 0; mode < sampled.rows() - 1; mode++) {
      double[] rest = sampled.column(mode);
      // The mix of modes that gives the rest: a column of R⁻¹ in A = QR.
      double[] recipe = new double[sampled.rows()];
      recipe[mode] = 1;
      // Twice, because one pass loses orthogonality on nearly dependent modes.
      for (int i = 0; i < 2 * directions.size(); i++) {
        int known = i % directions.size();
        double overlap = Vectors.dot(directions.get(known), rest);
        Vectors.addMultiple(rest, -overlap, directions.get(known));
        Vectors.addMultiple(recipe, -overlap, recipes.get(known));
      }
      double norm = Math.sqrt(Vectors.dot(rest, rest));
      if (norm > DEPENDENT) {
        Matrix direction = Matrix.ofRows(rest).times(1 / norm);
        directions.add(direction.row(0));
        recipes.add(Matrix.ofRows(recipe).times(1 / norm).row(0));
        amplification += Vectors.dot(recipe, recipe) / (norm * norm * sampled.columns());
        steps.add(new Step(mode + 1, direction, amplification));
      }
    }
  }

  int best(double[] samples) {
    double[] residuals = samples.clone();
    double[] leverages = new double[samples.length];
    double[] errors = samples.clone();
    double mean = Arrays.stream(samples).average().orElseThrow();
    double variance =
        Arrays.stream(samples).map(y -> (y - mean) * (y - mean)).sum() / samples.length;
    double tie = ROUNDING * Vectors.dot(samples, samples);
    double least = Double.POSITIVE_INFINITY;
    int freedom = samples.length;
    int best = 1;
    for (Step step : steps) {
      double[] direction = step.direction().row(0);
      Vectors.addMultiple(residuals, -Vectors.dot(direction, residuals), direction);
      for (int i = 0; i < errors.length; i++) {
        leverages[i] += direction[i] * direction[i];
        // Without that sample, least norm gives such a mode no weight: the prediction stays.
        errors[i] = 1 - leverages[i] < ALONE ? errors[i] : residuals[i] / (1 - leverages[i]);
      }
      freedom--;
      double amplified = step.amplification() * Vectors.dot(residuals, residuals) / freedom;
      double error = Vectors.dot(errors, errors);
      if (error < least - tie && amplified <= variance + tie) {
        least = error;
        best = step.bandwidth();
      }
    }
    return best;
  }
}
