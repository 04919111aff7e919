package org.gfrft.core.fill.blend;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.sensor.Sensors;

/**
 * The factors on deviations at which the band covers 90%. A gap's is the product of its kind's and
 * its sensor's.
 *
 * @param byKind one row
 * @param bySensor one row
 */
record Bands(Matrix byKind, Matrix bySensor) {
  /** The share of a normal distribution within {@link Estimates#BAND} deviations. */
  private static final double COVERED = 0.9;

  /** The fillers' own scale is a weak guide: so many spells outweigh it. */
  private static final double PRIOR_SPELLS = 2;

  /**
   * A sensor's errors come in spells, so it takes so many of its spells to outweigh the others'.
   */
  private static final double SENSOR_PRIOR_SPELLS = 100;

  /** Even with long tails, chance seldom moves a logarithm by this over the root of the spells. */
  private static final double BY_CHANCE = 4;

  /** Beyond this a deviation was 0 but for rounding: its sensor had seemed constant. */
  private static final double LARGEST_RATIO = 1e9;

  static Bands unscaled(int sensors) {
    return new Bands(Matrix.of(1, GapKinds.COUNT, (r, k) -> 1), Matrix.of(1, sensors, (r, i) -> 1));
  }

  /**
   * Fits the logarithms of the factors, which can be mixed.
   *
   * @param ratio gives a hidden reading's |error| over its unscaled deviation
   */
  static Bands fit(
      List<HiddenReading> hidden, ToDoubleFunction<HiddenReading> ratio, Sensors sensors) {
    double[] pooled = {logFactor(hidden, ratio, 0, PRIOR_SPELLS)};
    double[][] byKind =
        Groups.byKind(
            hidden,
            pooled,
            (some, prior) -> new double[] {logFactor(some, ratio, prior[0], Groups.PRIOR_GAPS)},
            // That a band was too wide near a reading is no reason to narrow it far from one.
            nearer -> new double[] {Math.max(0, nearer[0])});
    Matrix kinds = Matrix.of(1, byKind.length, (row, kind) -> Math.exp(byKind[kind][0]));
    List<List<HiddenReading>> groups = Groups.bySensor(hidden, sensors);
    ToDoubleFunction<HiddenReading> left =
        one -> ratio.applyAsDouble(one) / kinds.get(0, one.kind());
    return new Bands(
        kinds,
        Matrix.of(
            1,
            groups.size(),
            (row, i) ->
                groups.size() == 1
                    ? 1
                    : Math.exp(logFactor(groups.get(i), left, 0, SENSOR_PRIOR_SPELLS))));
  }

  /**
   * Returns the logarithm of the factor of split conformal prediction, drawn towards a prior one.
   * An exact hit is a resting sensor's, and says nothing about the other deviations.
   */
  private static double logFactor(
      List<HiddenReading> some,
      ToDoubleFunction<HiddenReading> ratio,
      double prior,
      double priorSpells) {
    double[] ratios =
        some.stream().mapToDouble(ratio).filter(r -> r > 0 && r < LARGEST_RATIO).toArray();
    if (ratios.length < Groups.FEWEST_READINGS) {
      return prior;
    }
    Arrays.sort(ratios);
    int rank = Math.min(ratios.length, (int) Math.ceil(COVERED * (ratios.length + 1)));
    double shift = Math.log(ratios[rank - 1] / Estimates.BAND) - prior;
    double spells = (double) some.stream().mapToLong(HiddenReading::spell).distinct().count();
    // Efron and Morris's limited translation: what chance cannot explain is not drawn back.
    double limit = BY_CHANCE / Math.sqrt(spells);
    return prior
        + shift
        - Math.max(-limit, Math.min(limit, shift * priorSpells / (spells + priorSpells)));
  }

  double factor(int sensor, int kind) {
    return byKind.get(0, kind) * bySensor.get(0, sensor);
  }
}
