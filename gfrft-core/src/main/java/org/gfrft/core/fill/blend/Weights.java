package org.gfrft.core.fill.blend;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.sensor.Sensor;
import org.gfrft.core.fill.sensor.Sensors;
import org.gfrft.core.fill.sensor.ValueRange;

/**
 * The estimators' convex weights: a set for each kind of gap, from which a sensor departs as far as
 * its own hidden readings call for.
 *
 * @param byKind a row for each kind, which adds up to 1
 * @param bySensor a row for each sensor, which adds up to at most 1. The kind's make up the rest.
 */
record Weights(Matrix byKind, Matrix bySensor) {
  // Weights fitted to a few readings gain about the second log likelihood by chance, and seldom
  // more than the first.
  private static final double GAIN_BY_CHANCE = 3;
  private static final double OWN_GAIN_BY_CHANCE = 1;

  /** The share of the sensors that need weights of their own settles in so many rounds. */
  private static final int ROUNDS = 20;

  // Were their errors independent, an estimator with so many times the best one's would get a
  // tenth, or a third. One that got only a small weight, though it is not far worse, adds little.
  private static final double FAR_WORSE = 3;
  private static final double WORSE = 1.3;
  private static final double SMALL_WEIGHT = 0.125;

  /** A sensor's usual jump counts for so many hidden readings in the unit of its errors. */
  private static final int PRIOR_READINGS = 5;

  /** Returns the weights to use without evidence: equal, but none for the last resort. */
  static Weights equal(boolean[] eligible, int sensors) {
    double[] equal = equalShares(eligible);
    return new Weights(
        Matrix.of(GapKinds.COUNT, equal.length, (kind, k) -> equal[k]),
        Matrix.wrap(sensors, equal.length, new double[sensors * equal.length]));
  }

  private static double[] equalShares(boolean[] eligible) {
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

  static Weights fit(
      List<HiddenReading> hidden, boolean[] eligible, Statistic statistic, Sensors sensors) {
    List<List<HiddenReading>> bySensor = Groups.bySensor(hidden, sensors);
    double[] equal = equalShares(eligible);
    IdentityHashMap<HiddenReading, double[]> scaled = new IdentityHashMap<>(hidden.size());
    for (int i = 0; i < bySensor.size(); i++) {
      List<double[]> own =
          bySensor.get(i).stream().map(one -> errors(one, equal, sensors.quantity())).toList();
      double unit = unit(own, equal, sensors.get(i));
      for (int n = 0; n < own.size(); n++) {
        scaled.put(bySensor.get(i).get(n), Vectors.scaled(own.get(n), unit > 0 ? 1 / unit : 0));
      }
    }
    Function<HiddenReading, double[]> errors = one -> Objects.requireNonNull(scaled.get(one));

    double[][] byKind =
        Groups.byKind(
            hidden,
            weights(new ErrorTable(hidden, errors, statistic), eligible),
            (some, prior) -> {
              ErrorTable table = new ErrorTable(some, errors, statistic);
              double[] own = weights(table, eligible);
              double share = Math.max(Groups.share(some), posterior(table, own, prior));
              return Groups.mixed(prior, own, share);
            },
            UnaryOperator.identity());
    // To a sensor, the blend of each gap's kind is one more candidate, which comes first.
    Function<HiddenReading, double[]> withBlend =
        one -> {
          double[] each = errors.apply(one);
          return Doubles.concat(new double[] {Vectors.dot(byKind[one.kind()], each)}, each);
        };
    List<ErrorTable> tables =
        bySensor.stream()
            .map(own -> new ErrorTable(bySensor.size() > 1 ? own : List.of(), withBlend, statistic))
            .toList();
    return new Weights(Matrix.ofRows(byKind), departures(tables, eligible));
  }

  /**
   * Chance often gives a poor estimator a little weight, which then costs much. So the last resort,
   * and one that is clearly worse than the best, keep theirs only as far as it surely helps.
   */
  private static double[] weights(ErrorTable table, boolean[] eligible) {
    double[] all = table.weights(eligible);
    double[] errors = table.absoluteErrors(eligible.length);
    double least =
        IntStream.range(0, all.length)
            .filter(k -> eligible[k])
            .mapToDouble(k -> errors[k])
            .min()
            .orElseThrow();
    boolean[] good = new boolean[all.length];
    for (int k = 0; k < all.length; k++) {
      good[k] =
          eligible[k]
              && errors[k]
                  <= (k == all.length - 1 ? 1 : all[k] > SMALL_WEIGHT ? FAR_WORSE : WORSE) * least;
    }
    if (IntStream.range(0, all.length).allMatch(k -> good[k] || all[k] == 0)) {
      return all;
    }
    double[] without = table.weights(good);
    return Groups.mixed(without, all, posterior(table, all, without));
  }

  /**
   * Returns each sensor's own weights, times the probability that it needs them. In a network of
   * one kind few do and in a mixed table most, so that share is estimated too (empirical Bayes).
   */
  private static Matrix departures(List<ErrorTable> sensors, boolean[] eligible) {
    boolean[] candidates = Booleans.concat(new boolean[] {true}, eligible);
    double[] blend = new double[candidates.length];
    blend[0] = 1;
    List<double[]> best = sensors.stream().map(table -> table.weights(candidates)).toList();
    double[] gains = new double[best.size()];
    Arrays.setAll(
        gains, i -> sensors.get(i).logLikelihoodRatio(best.get(i), blend) - OWN_GAIN_BY_CHANCE);
    double[] posteriors = new double[gains.length];
    double logOdds = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double prior = logOdds;
      Arrays.setAll(posteriors, i -> 1 / (1 + Math.exp(-prior - gains[i])));
      double departing = Arrays.stream(posteriors).sum();
      logOdds = Math.log((departing + 1) / (posteriors.length - departing + 1));
    }
    return Matrix.of(best.size(), eligible.length, (i, k) -> posteriors[i] * best.get(i)[k + 1]);
  }

  /** Returns the probability that fitted weights are truly better than the prior ones. */
  private static double posterior(ErrorTable table, double[] fitted, double[] prior) {
    return 1 / (1 + Math.exp(GAIN_BY_CHANCE - table.logLikelihoodRatio(fitted, prior)));
  }

  /** Returns the size of a sensor's errors, so that all count alike whatever they measure. */
  private static double unit(List<double[]> hidden, double[] equal, Sensor sensor) {
    double sum = PRIOR_READINGS * sensor.jump();
    for (double[] errors : hidden) {
      for (int k = 0; k < errors.length; k++) {
        sum += equal[k] * Math.abs(errors[k]);
      }
    }
    return sensor.isConstant() ? 0 : sum / (PRIOR_READINGS + hidden.size());
  }

  /** Returns each estimator's error. Where it has no estimate, it has the others' mean one. */
  private static double[] errors(HiddenReading one, double[] equal, ValueRange quantity) {
    double[] errors = new double[equal.length];
    double otherwise = one.gapEstimates().blend(equal, quantity).value();
    for (int k = 0; k < errors.length; k++) {
      double value = one.gapEstimates().values[k];
      errors[k] = quantity.difference(Double.isNaN(value) ? otherwise : value, one.reading());
    }
    return errors;
  }

  /** Returns the weights of one gap. */
  double[] at(int sensor, int kind) {
    double[] weights = bySensor.row(sensor);
    double rest = 1;
    for (double weight : weights) {
      rest -= weight;
    }
    for (int k = 0; k < weights.length; k++) {
      weights[k] += Math.max(0, rest) * byKind.get(kind, k);
    }
    return weights;
  }
}
