package org.gfrft.core.fill.time;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;

/**
 * A history without what it repeats of the table. A repeat would give away a hidden reading.
 *
 * @param sharesClock whether its times and the table's lie on one timeline
 * @param repeats how many of its rows repeated one of the table's
 */
public record Past(Matrix readings, Optional<double[]> times, boolean sharesClock, int repeats) {
  /** Copies of a reading, rounded anew, differ by less than this share of the sensor's spread. */
  private static final double SAME = 0.02;

  public int rows() {
    return readings.rows();
  }

  /** Takes a history as it was given. It may have no rows. */
  public static Past of(
      Matrix history, Optional<double[]> historyTimes, Matrix table, Optional<double[]> times) {
    if (history.rows() == 0) {
      return new Past(history, Optional.empty(), false, 0);
    }
    if (historyTimes.isPresent() && times.isPresent()) {
      Map<Double, Integer> rowAt = new HashMap<>();
      IntStream.range(0, table.rows()).forEach(row -> rowAt.put(times.get()[row], row));
      int[] twins =
          Arrays.stream(historyTimes.get()).mapToInt(t -> rowAt.getOrDefault(t, -1)).toArray();
      // Other times that overlap come from two clocks, such as row counts that both start at 0.
      if (apart(historyTimes.get(), times.get()) || agree(history, table, twins)) {
        Matrix rest =
            Matrix.of(
                history.rows(),
                history.columns(),
                (row, i) ->
                    twins[row] < 0 || Double.isNaN(table.get(twins[row], i))
                        ? history.get(row, i)
                        : Double.NaN);
        return new Past(
            rest, historyTimes, true, (int) Arrays.stream(twins).filter(t -> t >= 0).count());
      }
    }
    BitSet repeated = new RepeatedRows(history, table).find();
    int rows = repeated.previousClearBit(history.rows() - 1) + 1;
    return new Past(
        Matrix.of(
            rows,
            history.columns(),
            (row, i) -> repeated.get(row) ? Double.NaN : history.get(row, i)),
        historyTimes.map(all -> Arrays.copyOf(all, rows)),
        false,
        repeated.cardinality());
  }

  private static boolean apart(double[] one, double[] other) {
    DoubleSummaryStatistics first = Arrays.stream(one).summaryStatistics();
    DoubleSummaryStatistics second = Arrays.stream(other).summaryStatistics();
    return first.getMax() < second.getMin() || second.getMax() < first.getMin();
  }

  /** Returns whether most sensors read the same at the same times. */
  private static boolean agree(Matrix history, Matrix table, int[] twins) {
    int votes = 0;
    for (int i = 0; i < table.columns(); i++) {
      double mean = Vectors.mean(history.column(i));
      double differences = 0;
      double spread = 0;
      for (int row = 0; row < twins.length; row++) {
        double difference =
            twins[row] < 0 ? Double.NaN : history.get(row, i) - table.get(twins[row], i);
        if (!Double.isNaN(difference)) {
          differences += Math.abs(difference);
          spread += Math.abs(history.get(row, i) - mean);
        }
      }
      votes += spread == 0 ? 0 : differences <= SAME * spread ? 1 : -1;
    }
    return votes > 0;
  }
}
