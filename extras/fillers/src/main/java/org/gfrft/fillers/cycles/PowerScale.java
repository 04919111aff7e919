package org.gfrft.fillers.cycles;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.StoredArrays;

/**
 * Turns readings into standard scores for each sensor, and back. Where a sensor's noise grows with
 * its level, as in counts, the scores are those of the square roots of its heights above its least
 * reading.
 *
 * @param bases what a sensor's roots count from, or {@link #NO_ROOTS}
 * @param spreads 0 for a constant sensor, and {@link #UNREAD} for one without readings
 */
@SuppressWarnings("ArrayRecordComponent")
record PowerScale(double[] bases, double[] centres, double[] spreads) {
  // Finite marks, so that they can be stored.
  private static final double NO_ROOTS = Double.MAX_VALUE;
  private static final double UNREAD = -1;

  /** Fewer equal readings may agree by chance. */
  private static final int READINGS_TO_BE_CONSTANT = 3;

  static PowerScale fit(Matrix table, int period) {
    double[][] columns =
        IntStream.range(0, table.columns()).mapToObj(table::column).toArray(double[][]::new);
    double[] bases = new double[columns.length];
    double[] centres = new double[columns.length];
    double[] spreads = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      double least = Arrays.stream(Observed.values(columns[i])).min().orElse(0);
      bases[i] = gainOfRoots(roots(columns[i], least), period) > 0 ? least : NO_ROOTS;
      double[] known = Observed.values(roots(columns[i], bases[i]));
      centres[i] = known.length == 0 ? 0 : Vectors.mean(known);
      spreads[i] = Observed.deviation(known);
      if (spreads[i] == 0 && known.length < READINGS_TO_BE_CONSTANT) {
        spreads[i] = UNREAD;
      }
    }
    return new PowerScale(bases, centres, spreads);
  }

  /**
   * Returns the log likelihood ratio of roots to plain readings, as Box and Cox compare powers, if
   * the change from one cycle to the next has a Laplace distribution.
   */
  private static double gainOfRoots(double[] roots, int period) {
    double plain = 0;
    double rooted = 0;
    double logSlopes = 0;
    int count = 0;
    for (int t = period; t < roots.length; t++) {
      double change = Math.abs(roots[t] - roots[t - period]);
      if (change > 0) {
        double slope = 1 / (roots[t] + roots[t - period]);
        plain += change / slope;
        rooted += change;
        logSlopes += Math.log(slope);
        count++;
      }
    }
    return count == 0 ? 0 : logSlopes + count * Math.log(plain / rooted);
  }

  /** A later reading below the base has a negative root. */
  private static double[] roots(double[] readings, double base) {
    double[] roots = readings.clone();
    for (int t = 0; t < roots.length && base != NO_ROOTS; t++) {
      roots[t] = Math.copySign(Math.sqrt(Math.abs(readings[t] - base)), readings[t] - base);
    }
    return roots;
  }

  /**
   * Returns a row of scores for each sensor, with NaN at gaps and for sensors that never moved.
   *
   * @param start where the table's first row goes in the rows of scores
   */
  double[][] scores(Matrix table, int start, int length) {
    double[][] scores = new double[centres.length][length];
    for (int i = 0; i < scores.length; i++) {
      Arrays.fill(scores[i], Double.NaN);
      double[] column = roots(table.column(i), bases[i]);
      for (int t = 0; t < column.length && spreads[i] > 0; t++) {
        scores[i][start + t] = (column[t] - centres[i]) / spreads[i];
      }
    }
    return scores;
  }

  /** Returns the medians and deviations of some rows of readings, from beliefs about scores. */
  Estimates readings(Belief[] scores) {
    int rows = scores[0].means().length;
    int sensors = centres.length;
    double[] values = new double[rows * sensors];
    double[] deviations = new double[rows * sensors];
    for (int i = 0; i < sensors; i++) {
      double spread = spreads[i] < 0 ? Double.NaN : spreads[i];
      for (int t = 0; t < rows; t++) {
        double mean = centres[i] + spread * scores[i].means()[t];
        double deviation = spread * Math.sqrt(scores[i].variances()[t]);
        if (bases[i] != NO_ROOTS) {
          deviation *= Math.sqrt(4 * mean * mean + 2 * deviation * deviation);
          mean = bases[i] + mean * Math.abs(mean);
        }
        values[t * sensors + i] = mean;
        deviations[t * sensors + i] = deviation;
      }
    }
    return new Estimates(
        Matrix.wrap(rows, sensors, values), Matrix.wrap(rows, sensors, deviations));
  }

  boolean isLinear(int sensor) {
    return bases[sensor] == NO_ROOTS;
  }

  Map<String, Matrix> arrays() {
    return Map.of(
        "root_bases", Matrix.ofRows(bases),
        "scales", Matrix.ofRows(centres, spreads));
  }

  static PowerScale restore(StoredArrays stored, int sensors) {
    Matrix scales = stored.get("scales", 2, sensors);
    double[] bases = new double[sensors];
    if (stored.arrays().containsKey("roots")) {
      // Format 1 took the roots of all sensors or of none, and counted them from 0.
      Arrays.fill(bases, stored.get("roots", 1, 1).get(0, 0) != 0 ? 0 : NO_ROOTS);
    } else {
      bases = stored.get("root_bases", 1, sensors).row(0);
    }
    return new PowerScale(bases, scales.row(0), scales.row(1));
  }
}
