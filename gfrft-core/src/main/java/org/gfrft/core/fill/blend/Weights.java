package org.gfrft.core.fill.blend;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Vectors;
import org.gfrft.core.algebra.Statistics;
import org.gfrft.core.fill.sensor.ValueRange;

/** Finds the convex combination of estimators that best restores some hidden readings. */
final class Weights {
  /** Weights are moved in these steps, in twentieths. */
  private static final int[] MOVES = {20, 8, 4, 2, 1};

  private static final int WHOLE = 20;
  private static final int MOST_READINGS = 4000;
  private static final int FOLDS = 5;
  private static final int FEWEST_IN_A_FOLD = 50;

  /** A move must gain more than rounding could, so that equal estimators do not trade for ever. */
  private static final double GAIN = 1 - 1e-9;

  private Weights() {}

  /**
   * Returns a weight for each estimator, which is 0 unless it is eligible. One storm or one broken
   * sensor can outweigh all other errors, so readings in time order are cut into folds, and each
   * weight is the median of the folds'.
   */
  static double[] fit(List<HiddenReading> hidden, boolean[] eligible, Goal goal) {
    int size = hidden.size() / FOLDS;
    if (size < FEWEST_IN_A_FOLD) {
      return best(hidden, eligible, goal);
    }
    List<double[]> folds =
        IntStream.range(0, FOLDS)
            .mapToObj(k -> best(hidden.subList(k * size, (k + 1) * size), eligible, goal))
            .toList();
    double[] medians = new double[eligible.length];
    Arrays.setAll(
        medians, k -> folds.stream().mapToDouble(fold -> fold[k]).sorted().toArray()[FOLDS / 2]);
    return Arrays.stream(medians).sum() > 0 ? normalised(medians) : best(hidden, eligible, goal);
  }

  private static double[] best(List<HiddenReading> hidden, boolean[] eligible, Goal goal) {
    double[][] errors = errors(hidden, eligible, goal.quantity());
    int[] parts = new int[eligible.length];
    int first = IntStream.range(0, parts.length).filter(k -> eligible[k]).findFirst().orElseThrow();
    parts[first] = WHOLE;
    double[] residual = errors[first].clone();
    double least = loss(residual, residual, residual, 0, goal);
    for (int move : MOVES) {
      for (double before = Double.NaN; least != before; ) {
        before = least;
        for (int pair = 0; pair < parts.length * parts.length; pair++) {
          int from = pair / parts.length;
          int to = pair % parts.length;
          double share = (double) move / WHOLE;
          double loss =
              from != to && eligible[to] && parts[from] >= move
                  ? loss(residual, errors[from], errors[to], share, goal)
                  : least;
          if (loss < GAIN * least) {
            least = loss;
            parts[from] -= move;
            parts[to] += move;
            Vectors.addMultiple(residual, -share, errors[from]);
            Vectors.addMultiple(residual, share, errors[to]);
          }
        }
      }
    }
    return Arrays.stream(parts).mapToDouble(part -> (double) part / WHOLE).toArray();
  }

  /** Returns each estimator's errors. Where it has no opinion, it has the others' mean one. */
  private static double[][] errors(
      List<HiddenReading> hidden, boolean[] eligible, ValueRange quantity) {
    int[] sample =
        Statistics.evenSample(IntStream.range(0, hidden.size()).toArray(), MOST_READINGS);
    double[] equal = equal(eligible);
    double[][] errors = new double[eligible.length][sample.length];
    for (int n = 0; n < sample.length; n++) {
      HiddenReading one = hidden.get(sample[n]);
      for (int k = 0; k < eligible.length; k++) {
        double value = one.opinions().values[k];
        double estimate =
            Double.isNaN(value) ? one.opinions().blend(equal, quantity).value() : value;
        errors[k][n] = quantity.difference(estimate, one.reading());
      }
    }
    return errors;
  }

  /** Returns the weights to use without evidence: equal, but none for the last resort. */
  static double[] equal(boolean[] eligible) {
    double[] weights = new double[eligible.length];
    Arrays.setAll(weights, k -> eligible[k] && k < eligible.length - 1 ? 1 : 0);
    return normalised(weights);
  }

  /** Scales weights to a sum of 1, or gives all to the last resort if they are all 0. */
  static double[] normalised(double[] weights) {
    double sum = Arrays.stream(weights).sum();
    return IntStream.range(0, weights.length)
        .mapToDouble(k -> sum > 0 ? weights[k] / sum : k == weights.length - 1 ? 1 : 0)
        .toArray();
  }

  private static double loss(
      double[] residual, double[] from, double[] to, double share, Goal goal) {
    double sum = 0;
    for (int n = 0; n < residual.length; n++) {
      sum += goal.loss(residual[n] + share * (to[n] - from[n]));
    }
    return sum;
  }
}
