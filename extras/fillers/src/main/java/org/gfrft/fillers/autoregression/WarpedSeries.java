package org.gfrft.fillers.autoregression;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.fillers.interpolation.Interpolation;

/** Series under one {@link Warp} for each sensor: the way from readings to scores, and back. */
final class WarpedSeries {
  private final Matrix series;
  private final List<Warp> warps;
  private final Scores scores;

  /**
   * Warps the series.
   *
   * @param kind makes a warp from a sensor's readings and the sensors' typical deviation
   * @param interpolate whether gaps start from interpolation, not from the sensor's mean
   */
  WarpedSeries(Matrix series, BiFunction<double[], Double, Warp> kind, boolean interpolate) {
    this.series = series;
    double[][] readings = new double[series.rows()][];
    Arrays.setAll(readings, sensor -> Observed.values(series.row(sensor)));
    double typical = typicalDeviation(readings);
    warps = Arrays.stream(readings).map(known -> kind.apply(known, typical)).toList();
    scores = warp(series, warps, interpolate);
  }

  private WarpedSeries(Matrix series, List<Warp> warps, Scores scores) {
    this.series = series;
    this.warps = warps;
    this.scores = scores;
  }

  /** Returns these series with other working estimates in their gaps. */
  WarpedSeries with(Scores guesses) {
    return new WarpedSeries(series, warps, guesses);
  }

  /** Returns the median deviation of the sensors that vary, else the deviation among sensors. */
  private static double typicalDeviation(double[][] readings) {
    double[] own =
        Arrays.stream(readings)
            .mapToDouble(Observed::deviation)
            .filter(d -> d > 0)
            .sorted()
            .toArray();
    return own.length > 0
        ? own[own.length / 2]
        : Observed.deviation(Arrays.stream(readings).mapToDouble(Observed::mean).toArray());
  }

  private static Scores warp(Matrix series, List<Warp> warps, boolean interpolate) {
    int steps = series.columns();
    float[][] values = new float[series.rows()][steps];
    float[][] known = new float[series.rows()][steps];
    for (int sensor = 0; sensor < values.length; sensor++) {
      double[] readings = series.row(sensor);
      double[] guesses = interpolate ? Interpolation.linear(readings) : readings;
      Warp warp = warps.get(sensor);
      for (int t = 0; t < steps; t++) {
        known[sensor][t] = Double.isNaN(readings[t]) ? 0 : 1;
        values[sensor][t] = Double.isNaN(guesses[t]) ? 0 : (float) warp.score(guesses[t]);
      }
    }
    return new Scores(values, known);
  }

  Scores scores() {
    return scores;
  }

  /**
   * Returns the summed absolute error, in its own units, of an equation at its sensor's readings.
   */
  double error(Equation equation) {
    int sensor = equation.sensor();
    float[] innovations = equation.innovations(scores.values);
    double error = 0;
    for (int t = 0; t < innovations.length; t++) {
      if (scores.known[sensor][t] > 0) {
        double foreseen = warps.get(sensor).reading(scores.values[sensor][t] - innovations[t]);
        error += Math.abs(foreseen - series.get(sensor, t));
      }
    }
    return error;
  }

  /** Returns the series with the posterior in their gaps. */
  Estimates unwarp(Posterior posterior) {
    double[] values = series.toArray();
    double[] deviations = new double[values.length];
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    int steps = series.columns();
    for (int cell = 0; cell < values.length; cell++) {
      if (Double.isNaN(values[cell])) {
        int sensor = cell / steps;
        int t = cell % steps;
        Warp warp = warps.get(sensor);
        double score = posterior.mean[sensor][t];
        // The range keeps estimates possible: no negative concentration, no share above 100%.
        values[cell] = Math.max(range.getMin(), Math.min(range.getMax(), warp.reading(score)));
        deviations[cell] = warp.deviation(score, Math.sqrt(posterior.variance[sensor][t]));
      }
    }
    return new Estimates(
        Matrix.wrap(series.rows(), steps, values).transpose(),
        Matrix.wrap(series.rows(), steps, deviations).transpose());
  }
}
