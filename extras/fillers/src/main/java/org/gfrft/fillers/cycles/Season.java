package org.gfrft.fillers.cycles;

import java.util.Map;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.StoredArrays;

/**
 * A long cycle that is not made of whole days, as a year is not of weeks: a few waves for each
 * sensor, which are taken off before the days are fitted.
 *
 * @param period its length in steps, or 1 if there is none
 * @param waves a row for each sensor: a cosine's and a sine's height for each multiple of the
 *     frequency
 */
record Season(int period, Matrix waves) {
  /** The shortest wave of a year then lasts two months. The days' drift follows what is faster. */
  private static final int HARMONICS = 6;

  /** The waves are not quite orthogonal over the readings, so they are fitted in turn so often. */
  private static final int SWEEPS = 8;

  /** Each harmonic is drawn to 0 as if by so many readings times its square, to keep it smooth. */
  private static final double PRIOR_READINGS = 1;

  static Season none(int sensors) {
    return new Season(1, Matrix.of(sensors, 2 * HARMONICS, (i, k) -> 0));
  }

  /** Fits standard scores that begin at step 0. */
  static Season fit(double[][] scores, int period) {
    double[][] basis = basis(period, 0, scores[0].length);
    double[][] waves = new double[scores.length][basis.length];
    for (int i = 0; i < scores.length; i++) {
      NoisySeries rest = NoisySeries.of(scores[i], 1);
      for (int turn = 0; turn < SWEEPS * basis.length; turn++) {
        int k = turn % basis.length;
        int harmonic = 1 + k / 2;
        double sum = 0;
        double squares = 0;
        for (int t = 0; t < rest.length(); t++) {
          sum += rest.precisions()[t] * basis[k][t] * rest.values()[t];
          squares += rest.precisions()[t] * basis[k][t] * basis[k][t];
        }
        double height =
            (sum + squares * waves[i][k]) / (squares + PRIOR_READINGS * harmonic * harmonic);
        Vectors.addMultiple(rest.values(), waves[i][k] - height, basis[k]);
        waves[i][k] = height;
      }
    }
    return new Season(period, Matrix.ofRows(waves));
  }

  private static double[][] basis(int period, long firstStep, int steps) {
    double[][] basis = new double[2 * HARMONICS][steps];
    for (int t = 0; t < steps; t++) {
      double angle = 2 * Math.PI * Math.floorMod(firstStep + t, period) / period;
      // A wave must span more than two steps to be seen.
      for (int harmonic = 1; harmonic <= HARMONICS && 2 * harmonic < period; harmonic++) {
        basis[2 * harmonic - 2][t] = Math.cos(harmonic * angle);
        basis[2 * harmonic - 1][t] = Math.sin(harmonic * angle);
      }
    }
    return basis;
  }

  boolean isPresent() {
    return period > 1;
  }

  /** Adds a multiple of the season to each sensor's scores, which begin at some step, in place. */
  void addTo(double[][] scores, double sign, long firstStep) {
    double[][] basis = isPresent() ? basis(period, firstStep, scores[0].length) : new double[0][];
    for (int k = 0; k < basis.length; k++) {
      for (int i = 0; i < scores.length; i++) {
        Vectors.addMultiple(scores[i], sign * waves.get(i, k), basis[k]);
      }
    }
  }

  Map<String, Matrix> arrays() {
    return isPresent()
        ? Map.of("season_period", Matrix.ofRows(new double[] {period}), "season", waves)
        : Map.of();
  }

  static Season restore(StoredArrays stored, int sensors) {
    return Stream.of("season", "season_period").anyMatch(stored.arrays()::containsKey)
        ? new Season(
            (int) stored.get("season_period", 1, 1).get(0, 0),
            stored.get("season", sensors, 2 * HARMONICS))
        : none(sensors);
  }
}
