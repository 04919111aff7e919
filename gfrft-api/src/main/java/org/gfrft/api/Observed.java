package org.gfrft.api;

import java.util.Arrays;

/**
 * Summaries of readings among which NaN marks a gap. Their mean is {@link Vectors#mean}.
 *
 * @since 1.1
 */
public final class Observed {
  private Observed() {}

  /** Returns the readings without the gaps. */
  public static double[] values(double[] readings) {
    double[] known = new double[readings.length];
    int count = 0;
    for (double value : readings) {
      if (!Double.isNaN(value)) {
        known[count++] = value;
      }
    }
    return Arrays.copyOf(known, count);
  }

  /** Returns the population standard deviation, or 0 for no readings. */
  public static double deviation(double[] readings) {
    double mean = Vectors.mean(readings);
    double[] known = values(readings);
    double squares = 0;
    for (double value : known) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / Math.max(1, known.length));
  }

  /** Returns the number of readings in each column of a table. */
  public static int[] counts(Matrix table) {
    int[] counts = new int[table.columns()];
    for (int row = 0; row < table.rows(); row++) {
      double[] readings = table.row(row);
      for (int sensor = 0; sensor < counts.length; sensor++) {
        counts[sensor] += Double.isNaN(readings[sensor]) ? 0 : 1;
      }
    }
    return counts;
  }

  /** Returns whether some column of a table has both a reading and a gap. */
  public static boolean hasPartlyReadSensor(Matrix table) {
    return Arrays.stream(counts(table)).anyMatch(count -> count > 0 && count < table.rows());
  }
}
