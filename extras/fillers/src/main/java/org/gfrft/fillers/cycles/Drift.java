package org.gfrft.fillers.cycles;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;

/**
 * The prior of a series with mean 0: a first-order autoregression plus white noise.
 *
 * @param memory the number of steps in which the autoregression's correlation falls to 1/e
 * @param slow the autoregression's variance
 * @param white the noise's variance
 */
record Drift(double memory, double slow, double white) {
  /** The number of columns that {@link #toMatrix} writes. */
  static final int PARAMETERS = 3;

  /** The factor by which one move changes a parameter. Closer than this, the likelihood is flat. */
  private static final double STEP = Math.exp(0.5);

  /** A few moves from here reach both white noise and a memory of a hundred steps. */
  private static final double FIRST_MEMORY = 5;

  /** Keeps the smoother from dividing by 0. */
  private static final double LEAST_VARIANCE = 1e-10;

  Drift {
    slow = Math.max(LEAST_VARIANCE, slow);
    white = Math.max(LEAST_VARIANCE, white);
  }

  /** Returns a first guess for a series of some variance. */
  static Drift initial(double variance) {
    return new Drift(FIRST_MEMORY, 0.75 * variance, 0.25 * variance);
  }

  double variance() {
    return slow + white;
  }

  /** Returns about the variance of the mean of so many successive steps. */
  double varianceOfMean(double steps) {
    return slow * Math.min(1, (1 + 2 * memory) / steps) + white / steps;
  }

  /** Returns a prior under which the series is at least as likely, a few steps from this one. */
  Drift improved(NoisySeries series) {
    Drift best = this;
    double least = deviance(series);
    for (int direction = 0; direction < PARAMETERS; direction++) {
      DoubleFunction<Drift> move = best.moves().get(direction);
      for (double factor : new double[] {STEP, 1 / STEP}) {
        Drift moved = move.apply(factor);
        double deviance = moved.deviance(series);
        if (deviance < least) {
          best = moved;
          least = deviance;
          break;
        }
      }
    }
    return best;
  }

  /** The second move keeps the variance of one step's change, which data pin down best. */
  private List<DoubleFunction<Drift>> moves() {
    return List.of(
        factor -> new Drift(memory * factor, slow, white),
        factor -> new Drift(memory * factor, slow * factor, white),
        factor -> new Drift(memory, slow, white * factor));
  }

  /** Returns −2 log likelihood by Kalman's filter, less a term that no prior changes. */
  double deviance(NoisySeries series) {
    double[] values = series.values();
    double[] precisions = series.precisions();
    double fading = Math.exp(-1 / memory);
    double renewal = slow * (1 - fading * fading);
    double mean = 0;
    double variance = slow;
    double deviance = 0;
    // Logarithms cost more than all the rest, so one is taken for many factors.
    double product = 1;
    for (int t = 0; t < values.length; t++) {
      if (precisions[t] > 0) {
        double factor = 1 + precisions[t] * (variance + white);
        double precision = precisions[t] / factor;
        double error = values[t] - mean;
        deviance += precision * error * error;
        mean += variance * precision * error;
        variance -= variance * variance * precision;
        product *= factor;
        if (product > 1e200) {
          deviance += Math.log(product);
          product = 1;
        }
      }
      mean *= fading;
      variance = fading * fading * variance + renewal;
    }
    return deviance + Math.log(product);
  }

  /** Returns the posterior of the series, by the smoother of Rauch, Tung and Striebel. */
  Belief smooth(NoisySeries series) {
    int length = series.length();
    double[] values = series.values();
    double[] precisions = series.precisions();
    double fading = Math.exp(-1 / memory);
    double renewal = slow * (1 - fading * fading);
    double[] means = new double[length];
    double[] variances = new double[length];
    double mean = 0;
    double variance = slow;
    for (int t = 0; t < length; t++) {
      double gain = variance * precisions[t] / (1 + precisions[t] * (variance + white));
      means[t] = mean + gain * (values[t] - mean);
      variances[t] = (1 - gain) * variance;
      mean = fading * means[t];
      variance = fading * fading * variances[t] + renewal;
    }
    for (int t = length - 2; t >= 0; t--) {
      double predicted = fading * fading * variances[t] + renewal;
      double gain = fading * variances[t] / predicted;
      means[t] += gain * (means[t + 1] - fading * means[t]);
      variances[t] += gain * gain * (variances[t + 1] - predicted);
    }
    // The white noise belongs to the series, and takes its share of what is left unexplained.
    for (int t = 0; t < length; t++) {
      double rest = 1 / (1 + precisions[t] * white);
      means[t] += (1 - rest) * (values[t] - means[t]);
      variances[t] = rest * (rest * variances[t] + white);
    }
    return new Belief(means, variances);
  }

  static Matrix toMatrix(Drift[] drifts) {
    return Matrix.ofRows(
        Arrays.stream(drifts)
            .map(drift -> new double[] {drift.memory, drift.slow, drift.white})
            .toArray(double[][]::new));
  }

  static Drift[] fromMatrix(Matrix rows) {
    if (Arrays.stream(rows.toArray()).anyMatch(value -> value <= 0)) {
      throw new BadInputException("a drift's memory and variances must be positive");
    }
    Drift[] drifts = new Drift[rows.rows()];
    Arrays.setAll(drifts, k -> new Drift(rows.get(k, 0), rows.get(k, 1), rows.get(k, 2)));
    return drifts;
  }
}
