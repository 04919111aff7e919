package org.gfrft.fillers.autoregression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.fillers.interpolation.Interpolation;

/** One {@link Warp} for each sensor that was read: the way from series to scores, and back. */
record Warps(List<Optional<Warp>> bySensor) {
  /** A wild reading of a later row must not overflow the floats. */
  private static final double LARGEST_SCORE = 1e3;

  static Warps of(Matrix series, boolean bent) {
    double[][] readings = new double[series.rows()][];
    Arrays.setAll(readings, sensor -> Observed.values(series.row(sensor)));
    double typical = typicalDeviation(readings);
    return new Warps(
        Arrays.stream(readings)
            .map(
                own ->
                    Optional.of(own)
                        .filter(known -> known.length > 0)
                        .map(
                            known ->
                                bent ? Warp.bent(known, typical) : Warp.straight(known, typical)))
            .toList());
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
        : Observed.deviation(Arrays.stream(readings).mapToDouble(Vectors::mean).toArray());
  }

  /**
   * Warps some series. A sensor without a warp counts as read at its mean.
   *
   * @param interpolate whether gaps start from interpolation, not from the sensor's mean
   */
  Scores scores(Matrix series, boolean interpolate) {
    int steps = series.columns();
    float[][] values = new float[series.rows()][steps];
    float[][] known = new float[series.rows()][steps];
    for (int sensor = 0; sensor < values.length; sensor++) {
      Warp warp = bySensor.get(sensor).orElse(null);
      double[] readings = series.row(sensor);
      double[] guesses = interpolate ? Interpolation.linear(readings) : readings;
      for (int t = 0; warp != null && t < steps; t++) {
        known[sensor][t] = Double.isNaN(readings[t]) ? 0 : 1;
        values[sensor][t] =
            Double.isNaN(guesses[t])
                ? 0
                : (float) Math.max(-LARGEST_SCORE, Math.min(LARGEST_SCORE, warp.score(guesses[t])));
      }
    }
    return new Scores(values, known);
  }

  /**
   * Returns the summed absolute error, in its own units, of an equation at its sensor's readings.
   */
  double error(Equation equation, Matrix series, Scores scores) {
    int sensor = equation.sensor();
    Warp warp = bySensor.get(sensor).orElseThrow();
    float[] innovations = equation.innovations(scores.values);
    double error = 0;
    for (int t = 0; t < innovations.length; t++) {
      if (scores.known[sensor][t] > 0) {
        error +=
            Math.abs(
                warp.reading(scores.values[sensor][t] - innovations[t]) - series.get(sensor, t));
      }
    }
    return error;
  }

  /**
   * Returns the table of some series, with the posterior in the gaps of the sensors that have a
   * warp.
   */
  Estimates readings(Matrix series, Posterior posterior) {
    double[] values = series.toArray();
    double[] deviations = new double[values.length];
    int steps = series.columns();
    for (int sensor = 0; sensor < series.rows(); sensor++) {
      Warp warp = bySensor.get(sensor).orElse(null);
      for (int t = 0, cell = sensor * steps; warp != null && t < steps; t++, cell++) {
        if (Double.isNaN(values[cell])) {
          double score = posterior.mean[sensor][t];
          values[cell] = warp.reading(score);
          deviations[cell] = warp.deviation(score, Math.sqrt(posterior.variance[sensor][t]));
        }
      }
    }
    return new Estimates(
        Matrix.wrap(series.rows(), steps, values).transpose(),
        Matrix.wrap(series.rows(), steps, deviations).transpose());
  }
}
