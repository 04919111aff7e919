package org.gfrft.core.fill.blend;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.core.algebra.Statistics;
import org.gfrft.core.fill.check.GapKinds;

/** All that hidden readings tune: the estimators' weights and the band, for each kind of gap. */
public final class Calibration {
  private static final int FEWEST_READINGS = 20;

  /** A kind with so many hidden gaps gets half its own numbers, and half those of all kinds. */
  private static final double DOUBT = 20;

  // An estimator is not worth a run if its share is this small, overall and in each kind of gap.
  private static final double LEAST_SHARE = 0.03;
  private static final double LEAST_SHARE_OF_A_KIND = 0.3;

  private final Goal goal;
  private final double[][] weights;
  private final Correction correction;
  private final double[] bandFactors;

  private Calibration(Goal goal, double[][] weights, Correction correction, double[] bandFactors) {
    this.goal = goal;
    this.weights = weights;
    this.correction = correction;
    this.bandFactors = bandFactors;
  }

  /**
   * Returns the calibration that suits the hidden readings; with too few, an equal blend.
   *
   * @param eligible the estimators that may get a weight
   * @param gaps how many real gaps there are of each kind
   */
  static Calibration fit(List<HiddenReading> hidden, boolean[] eligible, double[] gaps, Goal goal) {
    double[][] weights = new double[GapKinds.COUNT][];
    double[] factors = new double[GapKinds.COUNT];
    Arrays.fill(weights, Weights.equal(eligible));
    Arrays.fill(factors, 1);
    if (hidden.size() < FEWEST_READINGS) {
      return new Calibration(goal, weights, Correction.NONE, factors);
    }
    double[] pooled = Weights.fit(hidden, eligible, goal);
    weights = byKind(hidden, pooled, some -> Weights.fit(some, eligible, goal));
    Calibration blend =
        new Calibration(goal, withoutSmall(weights, gaps), Correction.NONE, factors);
    Correction correction =
        Correction.fit(
            hidden.stream()
                .map(one -> new Correction.Pair(one.reading(), blend.apply(one)))
                .toList(),
            goal);
    Calibration unscaled = new Calibration(goal, blend.weights, correction, factors);
    // Logarithms, because factors are mixed.
    Function<List<HiddenReading>, double[]> band =
        some -> new double[] {Math.log(unscaled.bandFactor(some))};
    double[][] logs = byKind(hidden, towards(new double[1], hidden, band, DOUBT / 4), band);
    return new Calibration(
        goal,
        blend.weights,
        correction,
        Arrays.stream(logs).mapToDouble(log -> Math.exp(log[0])).toArray());
  }

  /**
   * Draws each kind's numbers towards those of all forecasts or all other gaps, and these to all.
   */
  private static double[][] byKind(
      List<HiddenReading> hidden, double[] pooled, Function<List<HiddenReading>, double[]> fit) {
    double[][] numbers = new double[GapKinds.COUNT][];
    for (boolean forecast : new boolean[] {false, true}) {
      List<HiddenReading> group =
          hidden.stream().filter(one -> GapKinds.isForecast(one.kind()) == forecast).toList();
      double[] shared = towards(pooled, group, fit, DOUBT);
      IntStream.range(0, GapKinds.COUNT)
          .filter(kind -> GapKinds.isForecast(kind) == forecast)
          .forEach(
              kind ->
                  numbers[kind] =
                      towards(
                          shared,
                          group.stream().filter(one -> one.kind() == kind).toList(),
                          fit,
                          DOUBT));
    }
    return numbers;
  }

  private static double[] towards(
      double[] prior,
      List<HiddenReading> some,
      Function<List<HiddenReading>, double[]> fit,
      double doubt) {
    if (some.size() < FEWEST_READINGS) {
      return prior;
    }
    double evidence = (double) some.stream().filter(HiddenReading::opensGap).count();
    double[] mixed = Vectors.scaled(prior, doubt / (evidence + doubt));
    Vectors.addMultiple(mixed, evidence / (evidence + doubt), fit.apply(some));
    return mixed;
  }

  private static double[][] withoutSmall(double[][] weights, double[] gaps) {
    double[] shares = shares(weights, gaps);
    IntPredicate kept =
        k ->
            shares[k] >= LEAST_SHARE
                || IntStream.range(0, gaps.length)
                    .anyMatch(kind -> gaps[kind] > 0 && weights[kind][k] >= LEAST_SHARE_OF_A_KIND);
    return Arrays.stream(weights)
        .map(
            row ->
                Weights.normalised(
                    IntStream.range(0, row.length)
                        .mapToDouble(k -> kept.test(k) ? row[k] : 0)
                        .toArray()))
        .toArray(double[][]::new);
  }

  private static double[] shares(double[][] weights, double[] gaps) {
    double[] shares = new double[weights[0].length];
    for (int kind = 0; kind < gaps.length; kind++) {
      Vectors.addMultiple(shares, gaps[kind], weights[kind]);
    }
    return Weights.normalised(shares);
  }

  /** Returns each estimator's mean weight over some numbers of gaps of each kind. */
  public double[] shares(double[] gaps) {
    return shares(weights, gaps);
  }

  /** Returns whether an estimator has a weight in some kind of gap. */
  public boolean uses(int estimator) {
    return Arrays.stream(weights).anyMatch(row -> row[estimator] > 0);
  }

  // An exact hit is a constant sensor's or a zero's, and says nothing about the other deviations.
  private double bandFactor(List<HiddenReading> hidden) {
    double[] ratios =
        hidden.stream()
            .mapToDouble(
                one -> {
                  Guess guess = apply(one);
                  return Math.abs(goal.quantity().difference(guess.value(), one.reading()))
                      / guess.deviation();
                })
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .toArray();
    return ratios.length < FEWEST_READINGS ? 1 : Statistics.bandFactor(ratios);
  }

  public Guess apply(HiddenReading hidden) {
    return apply(hidden.kind(), hidden.opinions());
  }

  public Guess apply(int kind, Opinions opinions) {
    Guess blend = opinions.blend(weights[kind], goal.quantity());
    double deviation = bandFactors[kind] * blend.deviation();
    if (goal.statistic() == Goal.Statistic.AS_ESTIMATED) {
      return new Guess(blend.value(), deviation);
    }
    Guess possible = new Guess(goal.quantity().possible(blend.value()), blend.deviation());
    return new Guess(goal.quantity().possible(correction.apply(possible)), deviation);
  }

  /** Returns the series with the estimators' calibrated blend in the gaps that have a kind. */
  public Estimates apply(
      Estimates series, GapKinds kinds, List<Optional<Estimates>> estimates, int[] steps) {
    int sensors = series.values().rows();
    int length = series.values().columns();
    double[] values = series.values().toArray();
    double[] deviations = series.deviations().toArray();
    for (int sensor = 0; sensor < sensors; sensor++) {
      for (int step : steps) {
        if (kinds.at(sensor, step) != GapKinds.NONE) {
          Guess guess = apply(kinds.at(sensor, step), Opinions.at(estimates, sensor, step));
          values[sensor * length + step] = guess.value();
          deviations[sensor * length + step] = guess.deviation();
        }
      }
    }
    return new Estimates(
        Matrix.wrap(sensors, length, values), Matrix.wrap(sensors, length, deviations));
  }

  /** Returns this calibration for some of its estimators, among which are all that it uses. */
  public Calibration of(int[] estimators) {
    double[][] own =
        Arrays.stream(weights)
            .map(row -> Arrays.stream(estimators).mapToDouble(k -> row[k]).toArray())
            .toArray(double[][]::new);
    return new Calibration(goal, own, correction, bandFactors);
  }

  public Calibration with(Goal other) {
    return new Calibration(other, weights, correction, bandFactors);
  }

  public Map<String, Matrix> arrays() {
    return Map.of(
        "weights", Matrix.ofRows(weights),
        "band_factors", Matrix.ofRows(bandFactors),
        "zero_within", Matrix.ofRows(new double[] {correction.zeroWithin()}),
        "mean_shifts", correction.shifts());
  }

  public static Calibration restore(StoredArrays arrays, int estimators, Goal goal) {
    Matrix weights = arrays.get("weights", GapKinds.COUNT, estimators);
    Matrix shifts = arrays.get("mean_shifts", 2);
    double[] factors = arrays.get("band_factors", 1, GapKinds.COUNT).row(0);
    if (shifts.rows() == 0 || Arrays.stream(factors).anyMatch(factor -> factor <= 0)) {
      throw new BadInputException("array 'mean_shifts' is empty, or a band factor is not above 0");
    }
    return new Calibration(
        goal,
        IntStream.range(0, GapKinds.COUNT).mapToObj(weights::row).toArray(double[][]::new),
        new Correction(arrays.get("zero_within", 1, 1).get(0, 0), shifts),
        factors);
  }
}
