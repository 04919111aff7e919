package org.gfrft.fillers.cycles;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StoredArrays;

/**
 * How the scores depart from their profiles: a {@link FactorModel} over time, in units of each
 * sensor's usual departure at that time of day.
 *
 * @param sizes the usual departure, for each sensor and slot
 */
@SuppressWarnings("ArrayRecordComponent")
record Departures(double[][] sizes, FactorModel model) {
  /** An upper limit: the fit switches off those that the data do not support. */
  private static final int FACTORS = 8;

  // Each sweep moves a drift's parameters by a factor of 1.6, so these reach from a memory of 5
  // steps to one of 100. With the priors fixed, the factors are nearly orthogonal and settle in
  // two.
  private static final int LEARNING_SWEEPS = 6;
  private static final int INFERRING_SWEEPS = 2;

  /** The precision of a departure as read. The model learns any noise beyond this. */
  private static final double PRECISION = 20;

  // A size is measured over the slots within this share of a day, and drawn towards the sensor's
  // overall size as if by so many readings.
  private static final double REACH = 1 / 24.0;
  private static final double PRIOR_READINGS = 100;

  // A level is a mean over about so many steps. For departures of variance 1, that is what this
  // slow walk's smoother gives. One of so many of its usual deviations is no chance.
  private static final double LEVEL_STEPS = 20;
  private static final Drift LEVEL = new Drift(20_000, 100, 0);
  private static final double SHIFT_DEVIATIONS = 4;

  static Departures fit(NoisySeries[] rest, double[] noise, int period, Filler.Rows rows) {
    double[] seen = new double[rest.length];
    Arrays.setAll(seen, i -> Math.max(ProfileFit.LEAST_NOISE, rest[i].meanSquare()));
    double[][] sizes = new double[rest.length][];
    Arrays.setAll(sizes, i -> sizes(rest[i], seen[i], period));
    NoisySeries[] scaled = scaled(rest, sizes, 0, rest[0].length());
    FactorModel model = FactorModel.initial(scaled, FACTORS);
    for (int sweep = 0; sweep < LEARNING_SWEEPS; sweep++) {
      rows.stopIfInterrupted();
      model.learn(scaled, rows);
    }
    // The profiles were fitted to these readings, so others will depart from them by more.
    Arrays.setAll(sizes, i -> Vectors.scaled(sizes[i], Math.sqrt(noise[i] / seen[i])));
    return new Departures(sizes, model.restarted(0));
  }

  private static double[] sizes(NoisySeries rest, double meanSquare, int period) {
    double[] squares = new double[period];
    double[] counts = new double[period];
    for (int t = 0; t < rest.length(); t++) {
      if (rest.precisions()[t] > 0) {
        squares[t % period] += rest.values()[t] * rest.values()[t];
        counts[t % period]++;
      }
    }
    int reach = (int) (REACH * period);
    double[] sizes = new double[period];
    for (int slot = 0; slot < period; slot++) {
      double sum = PRIOR_READINGS * meanSquare;
      double count = PRIOR_READINGS;
      for (int near = slot - reach; near <= slot + reach; near++) {
        sum += squares[Math.floorMod(near, period)];
        count += counts[Math.floorMod(near, period)];
      }
      sizes[slot] = Math.sqrt(sum / count);
    }
    return sizes;
  }

  private static NoisySeries[] scaled(NoisySeries[] rest, double[][] sizes, int from, int to) {
    NoisySeries[] scaled = new NoisySeries[rest.length];
    for (int i = 0; i < rest.length; i++) {
      double[] values = new double[to - from];
      for (int t = from; t < to; t++) {
        boolean read = rest[i].precisions()[t] > 0;
        values[t - from] = read ? rest[i].values()[t] / sizes[i][t % sizes[i].length] : Double.NaN;
      }
      scaled[i] = NoisySeries.of(values, PRECISION);
    }
    return scaled;
  }

  /**
   * Returns the posterior of each sensor's departures at some steps of series that begin at slot 0.
   *
   * @param linear tells the sensors whose scores a change of level moves alike at all times of day
   */
  Belief[] smooth(NoisySeries[] rest, int from, int to, IntPredicate linear, Filler.Rows work) {
    NoisySeries[] scaled = scaled(rest, sizes, from, to);
    double[][] shifts = new double[scaled.length][];
    for (int i = 0; i < scaled.length; i++) {
      double usual = model.varianceOfMean(i, LEVEL_STEPS) + 1 / (PRECISION * LEVEL_STEPS);
      shifts[i] = linear.test(i) ? shifts(scaled[i], usual) : new double[to - from];
      Vectors.addMultiple(scaled[i].values(), -1, shifts[i]);
    }
    FactorModel fresh = model.restarted(to - from);
    for (int sweep = 1; sweep < INFERRING_SWEEPS; sweep++) {
      fresh.infer(scaled, work);
    }
    Belief[] beliefs = fresh.infer(scaled, work);
    for (int i = 0; i < beliefs.length; i++) {
      double[] variances = beliefs[i].variances();
      for (int t = 0; t < variances.length; t++) {
        double size = sizes[i][(from + t) % sizes[i].length];
        beliefs[i].means()[t] = size * (beliefs[i].means()[t] + shifts[i][t]);
        variances[t] = size * size * (variances[t] + 1 / PRECISION);
      }
    }
    return beliefs;
  }

  /**
   * Returns the level of some departures where the model cannot explain it, as after a
   * recalibration, and 0 elsewhere. The model would draw every gap back to the old level.
   */
  private static double[] shifts(NoisySeries departures, double usualVariance) {
    double[] levels =
        LEVEL.smooth(new NoisySeries(departures.values(), departures.precisionsWith(1))).means();
    double limit = SHIFT_DEVIATIONS * Math.sqrt(usualVariance);
    Arrays.setAll(levels, t -> Math.abs(levels[t]) > limit ? levels[t] : 0);
    return levels;
  }

  /** Returns the precision of a sensor's readings, if its departures are taken for noise. */
  double precision(int sensor) {
    return sizes[sensor].length / Vectors.squaredNorm(sizes[sensor]);
  }

  Map<String, Matrix> arrays() {
    Map<String, Matrix> arrays = new HashMap<>(model.arrays());
    arrays.put("departures", Matrix.ofRows(sizes).transpose());
    return arrays;
  }

  static Departures restore(StoredArrays stored, int sensors) {
    Matrix bySlot = stored.get("departures", sensors);
    if (bySlot.rows() == 0 || Arrays.stream(bySlot.toArray()).anyMatch(size -> size <= 0)) {
      throw new BadInputException("array 'departures' must hold positive numbers");
    }
    double[][] sizes = new double[sensors][];
    Arrays.setAll(sizes, bySlot::column);
    return new Departures(sizes, FactorModel.restore(stored, sensors));
  }

  int period() {
    return sizes[0].length;
  }
}
