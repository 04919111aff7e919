package org.gfrft.core.fill.blend;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.sensor.Sensors;

/** All that hidden readings tune: the estimators' weights, the correction and the band. */
public final class Calibration {
  // An estimator is worth its time if it has this mean weight, or this weight in any one gap.
  private static final double LEAST_SHARE = 0.05;
  private static final double LEAST_WEIGHT = 0.25;

  private final Statistic statistic;
  private final Weights weights;
  private final Correction correction;
  private final Bands bands;

  private Calibration(Statistic statistic, Weights weights, Correction correction, Bands bands) {
    this.statistic = statistic;
    this.weights = weights;
    this.correction = correction;
    this.bands = bands;
  }

  /**
   * Returns the calibration that suits the hidden readings; with too few, an equal blend.
   *
   * @param eligible the estimators that may get a weight
   */
  static Calibration fit(
      List<HiddenReading> hidden, boolean[] eligible, Statistic statistic, Sensors sensors) {
    Correction none = Correction.none(sensors.size());
    Bands unscaled = Bands.unscaled(sensors.size());
    if (hidden.size() < Groups.FEWEST_READINGS) {
      return new Calibration(statistic, Weights.equal(eligible, sensors.size()), none, unscaled);
    }
    Weights weights = Weights.fit(hidden, eligible, statistic, sensors);
    // A sensor's sign depends on its unit's zero, and so must not bear on what all sensors share.
    Sensors unsigned = sensors.withoutSigns();
    Calibration blend = new Calibration(statistic, weights, none, unscaled);
    Correction correction =
        Correction.fit(hidden, one -> blend.apply(one, unsigned), statistic, sensors);
    Calibration corrected = new Calibration(statistic, weights, correction, unscaled);
    ToDoubleFunction<HiddenReading> ratio =
        one -> {
          BlendedEstimate estimate = corrected.apply(one, unsigned);
          return Math.abs(sensors.quantity().difference(estimate.value(), one.reading()))
              / estimate.deviation();
        };
    return new Calibration(statistic, weights, correction, Bands.fit(hidden, ratio, sensors));
  }

  /** Returns each estimator's mean weight over some gaps, or 0 if it is not worth its time. */
  public double[] shares(GapKinds kinds, int[] steps) {
    return shares(visitor -> kinds.forEach(steps, visitor));
  }

  /** Returns the {@link #shares(GapKinds, int[])} of one gap of each kind at each sensor. */
  public double[] shares() {
    return shares(
        visitor -> {
          for (int cell = 0; cell < weights.bySensor().rows() * GapKinds.COUNT; cell++) {
            visitor.visit(cell / GapKinds.COUNT, 0, cell % GapKinds.COUNT);
          }
        });
  }

  private double[] shares(Consumer<GapKinds.Visitor> gaps) {
    double[] sums = new double[weights.byKind().columns()];
    BitSet needed = new BitSet();
    int last = weights.bySensor().rows() - 1;
    gaps.accept(
        (sensor, step, kind) -> {
          // Pooled sensors have one row for all.
          double[] own = weights.at(Math.min(sensor, last), kind);
          for (int k = 0; k < own.length; k++) {
            sums[k] += own[k];
            needed.set(k, needed.get(k) || own[k] >= LEAST_WEIGHT);
          }
        });
    double[] shares = Weights.normalised(sums);
    Arrays.setAll(shares, k -> needed.get(k) || shares[k] >= LEAST_SHARE ? shares[k] : 0);
    return Weights.normalised(shares);
  }

  BlendedEstimate apply(HiddenReading hidden, Sensors sensors) {
    return apply(hidden.sensor(), hidden.kind(), hidden.gapEstimates(), sensors);
  }

  /** Returns the estimate of one gap. */
  public BlendedEstimate apply(int sensor, int kind, GapEstimates gapEstimates, Sensors sensors) {
    int index = sensors.indexOf(sensor);
    BlendedEstimate blend = gapEstimates.blend(weights.at(index, kind), sensors.quantity());
    double deviation = bands.factor(index, kind) * blend.deviation();
    if (statistic == Statistic.AS_ESTIMATED) {
      return new BlendedEstimate(blend.value(), deviation);
    }
    BlendedEstimate possible =
        new BlendedEstimate(sensors.possible(index, blend.value()), blend.deviation());
    double corrected = correction.apply(possible, index, sensors.get(index));
    return new BlendedEstimate(sensors.possible(index, corrected), deviation);
  }

  /** Returns its numbers for some of the estimators. The others' weights are shared out. */
  public Map<String, Matrix> arrays(int[] estimators) {
    Matrix kept = weights.byKind().selectColumns(estimators);
    return Map.of(
        "weights",
        Matrix.ofRows(
            IntStream.range(0, kept.rows())
                .mapToObj(kind -> Weights.normalised(kept.row(kind)))
                .toArray(double[][]::new)),
        "sensor_weights",
        weights.bySensor().selectColumns(estimators),
        "band_factors",
        bands.byKind(),
        "sensor_factors",
        bands.bySensor(),
        "rest_within",
        correction.reaches(),
        "mean_units",
        correction.units(),
        "mean_shifts",
        correction.shifts());
  }

  /** Undoes {@link #arrays}, for so many estimators and descriptions of sensors. */
  public static Calibration restore(
      StoredArrays arrays, int estimators, int sensors, Statistic statistic) {
    Matrix shifts = arrays.get("mean_shifts", 2);
    Matrix units = arrays.get("mean_units", 2, sensors);
    Bands bands =
        new Bands(
            arrays.get("band_factors", 1, GapKinds.COUNT),
            arrays.get("sensor_factors", 1, sensors));
    if (shifts.rows() == 0
        || Stream.of(bands.byKind().row(0), bands.bySensor().row(0), units.row(1))
            .flatMapToDouble(Arrays::stream)
            .anyMatch(factor -> factor <= 0)) {
      throw new BadInputException("array 'mean_shifts' is empty, or a factor is not above 0");
    }
    return new Calibration(
        statistic,
        new Weights(
            arrays.get("weights", GapKinds.COUNT, estimators),
            arrays.get("sensor_weights", sensors, estimators)),
        new Correction(arrays.get("rest_within", 2, sensors), units, shifts),
        bands);
  }
}
