package org.gfrft.fillers.autoregression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;

/**
 * A rising, piecewise linear map from one sensor's readings to scores of mean 0 and variance 1.
 *
 * <p>The bent kind lies halfway between standardising and taking normal scores. It draws in a long
 * tail, such as traffic jams or smog, whatever its side and units. The Gaussian estimate of a score
 * maps back to the reading's median, which is what minimises absolute error.
 *
 * <p>It is a damped form of the normal-score transform of geostatistics, with the normal quantiles
 * taken from Tukey's lambda distribution at λ = 0.14.
 */
final class Warp {
  /** So many knots follow a tail to the 1000th reading, and keep a stored warp small. */
  private static final int QUANTILES = 17;

  /** Fewer readings cannot show a tail. */
  private static final int READINGS_TO_BEND = 50;

  /** Fewer readings show no scale, and cannot tell a constant sensor from one that moves. */
  static final int READINGS_FOR_OWN_SCALE = 3;

  /** The outermost quantile leaves so many readings beyond it, so that none decides it alone. */
  private static final double READINGS_IN_A_TAIL = 5;

  private final double[] readings;
  private final double[] scores;

  private Warp(double[] readings, double[] scores) {
    this.readings = readings;
    this.scores = scores;
  }

  /** Returns the warp through some pairs (reading, score). */
  static Warp through(List<double[]> knots) {
    if (knots.size() < 2
        || IntStream.range(1, knots.size())
            .anyMatch(
                k ->
                    knots.get(k)[0] <= knots.get(k - 1)[0]
                        || knots.get(k)[1] < knots.get(k - 1)[1])) {
      throw new BadInputException("a sensor's knots do not rise");
    }
    return new Warp(
        knots.stream().mapToDouble(knot -> knot[0]).toArray(),
        knots.stream().mapToDouble(knot -> knot[1]).toArray());
  }

  List<double[]> knots() {
    return IntStream.range(0, readings.length)
        .mapToObj(k -> new double[] {readings[k], scores[k]})
        .toList();
  }

  /** Standardises. A sensor with hardly a reading counts the typical deviation as one. */
  static Warp straight(double[] known, double typicalDeviation) {
    double mean = Vectors.mean(known);
    double scale = Observed.deviation(known);
    if (known.length < READINGS_FOR_OWN_SCALE) {
      scale = Math.hypot(scale, typicalDeviation / Math.sqrt(Math.max(1, known.length)));
    }
    scale = Math.max(scale, Math.max(Math.ulp(mean), Double.MIN_NORMAL));
    return new Warp(new double[] {mean, mean + scale}, new double[] {0, 1});
  }

  /** Bends towards normal scores, if there are enough distinct readings to tell their shape. */
  static Warp bent(double[] known, double typicalDeviation) {
    Warp straight = straight(known, typicalDeviation);
    if (known.length < READINGS_TO_BEND) {
      return straight;
    }
    double[] sorted = known.clone();
    Arrays.sort(sorted);
    double[] knots = quantiles(sorted);
    if (knots.length < 3) {
      return straight;
    }
    double[] scores = new double[knots.length];
    Arrays.setAll(scores, k -> straight.score(knots[k]) + normalScore(midRank(sorted, knots[k])));
    Arrays.setAll(sorted, k -> along(knots, scores, known[k]));
    double mean = Vectors.mean(sorted);
    double scale = Observed.deviation(sorted);
    return new Warp(knots, Arrays.stream(scores).map(score -> (score - mean) / scale).toArray());
  }

  /**
   * Returns the extremes, and quantiles evenly spaced in log-odds so that tails get their share.
   */
  private static double[] quantiles(double[] sorted) {
    double reach = Math.log(sorted.length / READINGS_IN_A_TAIL);
    double[] knots = new double[QUANTILES + 2];
    for (int k = 0; k < QUANTILES; k++) {
      double logOdds = reach * (2.0 * k / (QUANTILES - 1) - 1);
      knots[k + 1] = sorted[(int) (sorted.length / (1 + Math.exp(-logOdds)))];
    }
    knots[0] = sorted[0];
    knots[QUANTILES + 1] = sorted[sorted.length - 1];
    return IntStream.range(0, knots.length)
        .filter(k -> k == 0 || knots[k] > knots[k - 1])
        .mapToDouble(k -> knots[k])
        .toArray();
  }

  private static double midRank(double[] values, double value) {
    double below = 0;
    for (double other : values) {
      below += other < value ? 1 : other == value ? 0.5 : 0;
    }
    return below / values.length;
  }

  /** Tukey's lambda approximation to the normal quantile. */
  private static double normalScore(double share) {
    return 4.91 * (Math.pow(share, 0.14) - Math.pow(1 - share, 0.14));
  }

  double score(double reading) {
    return along(readings, scores, reading);
  }

  double reading(double score) {
    return along(scores, readings, score);
  }

  /** Returns the deviation whose band is as wide as the image of a score's band. */
  double deviation(double score, double scoreDeviation) {
    double reach = Estimates.BAND * scoreDeviation;
    return Math.abs(reading(score + reach) - reading(score - reach)) / (2 * Estimates.BAND);
  }

  /** Follows the line through the knots, and beyond them the slope from the first to the last. */
  private static double along(double[] from, double[] to, double x) {
    int last = from.length - 1;
    if (!(x > from[0] && x < from[last])) {
      int end = x <= from[0] ? 0 : last;
      return to[end] + (x - from[end]) / (from[last] - from[0]) * (to[last] - to[0]);
    }
    int k = 1;
    while (from[k] < x) {
      k++;
    }
    return to[k - 1] + (x - from[k - 1]) / (from[k] - from[k - 1]) * (to[k] - to[k - 1]);
  }
}
