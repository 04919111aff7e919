package org.gfrft.core.fill.blend;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.Vectors;
import org.gfrft.core.algebra.Statistics;

/**
 * Some candidates' errors on hidden readings, each in its sensor's own unit, and the search for
 * their best convex combination.
 */
final class ErrorTable {
  /** Weights are multiples of one part in so many. Finer ones would only fit the noise. */
  private static final int WHOLE = 20;

  /** The search moves so many parts from one candidate to another, the coarsest first. */
  private static final int[] MOVES = {20, 8, 4, 2, 1};

  /** A move must gain more than rounding could, so that equal candidates do not trade for ever. */
  private static final double GAIN = 1 - 1e-9;

  /** So many readings fix a weight to within one part. */
  private static final int MOST_READINGS = 4000;

  // A weight is the median over so many stretches of time, if each has so many readings.
  private static final int FOLDS = 5;
  private static final int FEWEST_IN_A_FOLD = 50;

  private final List<HiddenReading> hidden;
  private final Function<HiddenReading, double[]> errorsOf;
  private final Statistic statistic;

  /**
   * Takes readings in time order.
   *
   * @param errorsOf gives each candidate's error on one
   */
  ErrorTable(
      List<HiddenReading> hidden, Function<HiddenReading, double[]> errorsOf, Statistic statistic) {
    this.hidden = hidden;
    this.errorsOf = errorsOf;
    this.statistic = statistic;
  }

  /**
   * Returns a weight for each candidate, which is 0 unless it is eligible. One storm can outweigh
   * all other errors, so the readings are cut into folds, and each weight is the median of theirs.
   */
  double[] weights(boolean[] eligible) {
    int size = hidden.size() / FOLDS;
    if (size < FEWEST_IN_A_FOLD) {
      return best(hidden, eligible);
    }
    List<double[]> folds =
        IntStream.range(0, FOLDS)
            .mapToObj(k -> best(hidden.subList(k * size, (k + 1) * size), eligible))
            .toList();
    double[] medians = new double[eligible.length];
    Arrays.setAll(
        medians, k -> Statistics.median(folds.stream().mapToDouble(fold -> fold[k]).toArray()));
    double sum = Arrays.stream(medians).sum();
    return sum > 0 ? Vectors.scaled(medians, 1 / sum) : best(hidden, eligible);
  }

  private double[] best(List<HiddenReading> some, boolean[] eligible) {
    int[] sample = Statistics.evenSample(IntStream.range(0, some.size()).toArray(), MOST_READINGS);
    double[][] errors = new double[eligible.length][sample.length];
    for (int n = 0; n < sample.length; n++) {
      double[] own = errorsOf.apply(some.get(sample[n]));
      for (int k = 0; k < own.length; k++) {
        errors[k][n] = own[k];
      }
    }
    int[] parts = new int[eligible.length];
    int first = IntStream.range(0, parts.length).filter(k -> eligible[k]).findFirst().orElseThrow();
    parts[first] = WHOLE;
    double[] residual = errors[first].clone();
    double least = loss(residual, residual, residual, 0);
    for (int move : MOVES) {
      double share = (double) move / WHOLE;
      for (boolean moved = true; moved; ) {
        moved = false;
        for (int pair = 0; pair < parts.length * parts.length; pair++) {
          int from = pair / parts.length;
          int to = pair % parts.length;
          double loss =
              from != to && eligible[to] && parts[from] >= move
                  ? loss(residual, errors[from], errors[to], share)
                  : least;
          if (loss < GAIN * least) {
            least = loss;
            moved = true;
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

  /** Returns the sum of the absolute errors of each of so many candidates. */
  double[] absoluteErrors(int candidates) {
    double[] sums = new double[candidates];
    for (HiddenReading one : hidden) {
      double[] errors = errorsOf.apply(one);
      Arrays.setAll(sums, k -> sums[k] + Math.abs(errors[k]));
    }
    return sums;
  }

  private double loss(double[] residual, double[] from, double[] to, double share) {
    double sum = 0;
    for (int n = 0; n < residual.length; n++) {
      sum += statistic.loss(residual[n] + share * (to[n] - from[n]));
    }
    return sum;
  }

  /**
   * Returns the logarithm of how much likelier the errors are under some weights than under others,
   * for Laplace errors (normal ones for means). Errors within a spell go together, and a few large
   * ones may decide, so the number of readings is Kish's effective number of spells.
   */
  double logLikelihoodRatio(double[] weights, double[] others) {
    Map<Long, Double> bySpell = new LinkedHashMap<>();
    double loss = 0;
    for (HiddenReading one : hidden) {
      double[] errors = errorsOf.apply(one);
      loss += statistic.loss(Vectors.dot(weights, errors));
      bySpell.merge(one.spell(), statistic.loss(Vectors.dot(others, errors)), Double::sum);
    }
    double[] losses = bySpell.values().stream().mapToDouble(sum -> sum).toArray();
    double total = Arrays.stream(losses).sum();
    double spells = total * total / Vectors.squaredNorm(losses);
    return total > loss
        ? spells * Math.log(total / loss) / (statistic == Statistic.MEAN ? 2 : 1)
        : 0;
  }
}
