package org.gfrft.core.fill.blend;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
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
  /** Weights fitted to a few readings gain about so much log likelihood by chance alone. */
  private static final double GAIN_BY_CHANCE = 3;

  /** With so many times the best one's error, an estimator could at most deserve a tenth. */
  private static final double FAR_WORSE = 3;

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
    double[] units = new double[bySensor.size()];
    Arrays.setAll(units, i -> unit(bySensor.get(i), equal, sensors.get(i), sensors.quantity()));
    Function<HiddenReading, double[]> errors =
        one -> {
          double unit = units[sensors.indexOf(one.sensor())];
          return Vectors.scaled(errors(one, equal, sensors.quantity()), unit > 0 ? 1 / unit : 0);
        };
    double[][] byKind =
        Groups.byKind(
            hidden,
            weights(new ErrorTable(hidden, errors, statistic), eligible),
            (some, prior) -> {
              ErrorTable table = new ErrorTable(some, errors, statistic);
              double[] own = weights(table, eligible);
              double share = Math.max(Groups.share(some), belief(table, own, prior));
              return Groups.mixed(prior, own, share);
            },
            UnaryOperator.identity());
    // To a sensor, the blend of each gap's kind is one more candidate, which comes first.
    boolean[] candidates = Booleans.concat(new boolean[] {true}, eligible);
    Function<HiddenReading, double[]> withBlend =
        one -> {
          double[] each = errors.apply(one);
          return Doubles.concat(new double[] {Vectors.dot(byKind[one.kind()], each)}, each);
        };
    double[][] own = new double[bySensor.size()][eligible.length];
    for (int i = 0; i < own.length && own.length > 1; i++) {
      if (!bySensor.get(i).isEmpty()) {
        own[i] = departure(new ErrorTable(bySensor.get(i), withBlend, statistic), candidates);
      }
    }
    return new Weights(Matrix.ofRows(byKind), Matrix.ofRows(own));
  }

  /**
   * Chance often gives a poor estimator a little weight, which then costs much. So the last resort,
   * and one far worse than the best, keep theirs only as far as it surely helps.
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
      good[k] = eligible[k] && errors[k] <= (k < all.length - 1 ? FAR_WORSE : 1) * least;
    }
    if (IntStream.range(0, all.length).allMatch(k -> good[k] || all[k] == 0)) {
      return all;
    }
    double[] without = table.weights(good);
    return Groups.mixed(without, all, belief(table, all, without));
  }

  private static double[] departure(ErrorTable table, boolean[] candidates) {
    double[] best = table.weights(candidates);
    double[] blend = new double[best.length];
    blend[0] = 1;
    return Vectors.scaled(Arrays.copyOfRange(best, 1, best.length), belief(table, best, blend));
  }

  /** Returns the probability that fitted weights are truly better than the prior ones. */
  private static double belief(ErrorTable table, double[] fitted, double[] prior) {
    return 1 / (1 + Math.exp(GAIN_BY_CHANCE - table.logLikelihoodRatio(fitted, prior)));
  }

  /** Returns the size of a sensor's errors, so that all count alike whatever they measure. */
  private static double unit(
      List<HiddenReading> hidden, double[] equal, Sensor sensor, ValueRange quantity) {
    double sum = PRIOR_READINGS * sensor.jump();
    for (HiddenReading one : hidden) {
      double[] errors = errors(one, equal, quantity);
      for (int k = 0; k < errors.length; k++) {
        sum += equal[k] * Math.abs(errors[k]);
      }
    }
    return sensor.isConstant() ? 0 : sum / (PRIOR_READINGS + hidden.size());
  }

  /** Returns each estimator's error. Where it has no opinion, it has the others' mean one. */
  private static double[] errors(HiddenReading one, double[] equal, ValueRange quantity) {
    double[] errors = new double[equal.length];
    double otherwise = one.opinions().blend(equal, quantity).value();
    for (int k = 0; k < errors.length; k++) {
      double value = one.opinions().values[k];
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
