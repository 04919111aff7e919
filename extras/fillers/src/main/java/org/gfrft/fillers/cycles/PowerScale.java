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
 * Turns readings into standard scores for each sensor, and back. Where noise grows with the level,
 * as in counts, the scores are those of the square roots.
 *
 * @param spreads 0 for a constant sensor, and {@link #UNREAD} for one without readings
 */
@SuppressWarnings("ArrayRecordComponent")
record PowerScale(boolean roots, double[] centres, double[] spreads) {
  private static final double UNREAD = -1;
  private static final int READINGS_TO_BE_CONSTANT = 3;

  static PowerScale fit(Matrix table, int period) {
    double[][] columns =
        IntStream.range(0, table.columns()).mapToObj(table::column).toArray(double[][]::new);
    boolean roots =
        Arrays.stream(columns).flatMapToDouble(Arrays::stream).noneMatch(value -> value < 0)
            && Arrays.stream(columns).mapToDouble(column -> gainOfRoots(column, period)).sum() > 0;
    double[] centres = new double[columns.length];
    double[] spreads = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      double[] known = Observed.values(roots ? roots(columns[i]) : columns[i]);
      centres[i] = known.length == 0 ? 0 : Vectors.mean(known);
      spreads[i] = Observed.deviation(known);
      if (spreads[i] == 0 && known.length < READINGS_TO_BE_CONSTANT) {
        spreads[i] = UNREAD;
      }
    }
    return new PowerScale(roots, centres, spreads);
  }

  /**
   * Returns the log likelihood ratio of roots to plain readings, as Box and Cox compare powers, if
   * the change from one cycle to the next has a Laplace distribution.
   */
  private static double gainOfRoots(double[] readings, int period) {
    double plain = 0;
    double rooted = 0;
    double logSlopes = 0;
    int count = 0;
    for (int t = period; t < readings.length; t++) {
      double change = Math.abs(readings[t] - readings[t - period]);
      if (change > 0) {
        double slope = 1 / (Math.sqrt(readings[t]) + Math.sqrt(readings[t - period]));
        plain += change;
        rooted += slope * change;
        logSlopes += Math.log(slope);
        count++;
      }
    }
    return count == 0 ? 0 : logSlopes + count * Math.log(plain / rooted);
  }

  private static double[] roots(double[] readings) {
    return Arrays.stream(readings).map(value -> Math.sqrt(Math.max(0, value))).toArray();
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
      double[] column = roots ? roots(table.column(i)) : table.column(i);
      for (int t = 0; t < column.length && spreads[i] > 0; t++) {
        scores[i][start + t] = (column[t] - centres[i]) / spreads[i];
      }
    }
    return scores;
  }

  /** Returns the medians and deviations of some rows of readings, from beliefs about scores. */
  Estimates readings(Belief[] scores, int start, int rows) {
    int sensors = centres.length;
    double[] values = new double[rows * sensors];
    double[] deviations = new double[rows * sensors];
    for (int i = 0; i < sensors; i++) {
      double spread = spreads[i] < 0 ? Double.NaN : spreads[i];
      for (int t = 0; t < rows; t++) {
        double mean = centres[i] + spread * scores[i].means()[start + t];
        double deviation = spread * Math.sqrt(scores[i].variances()[start + t]);
        if (roots) {
          double root = Math.max(0, mean);
          mean = root * root;
          deviation *= Math.sqrt(4 * mean + 2 * deviation * deviation);
        }
        values[t * sensors + i] = mean;
        deviations[t * sensors + i] = deviation;
      }
    }
    return new Estimates(
        Matrix.wrap(rows, sensors, values), Matrix.wrap(rows, sensors, deviations));
  }

  Map<String, Matrix> arrays() {
    return Map.of(
        "roots", Matrix.ofRows(new double[] {roots ? 1 : 0}),
        "scales", Matrix.ofRows(centres, spreads));
  }

  static PowerScale restore(StoredArrays stored, int sensors) {
    Matrix scales = stored.get("scales", 2, sensors);
    return new PowerScale(stored.get("roots", 1, 1).get(0, 0) != 0, scales.row(0), scales.row(1));
  }
}
