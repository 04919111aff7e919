package org.gfrft.core.part;

import java.util.Arrays;
import java.util.Random;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.context.Imputation;
import org.gfrft.core.context.PastReadings;

/**
 * Closes a history's short gaps before it is cut into bands. A band has a gap wherever one of its B
 * rows has, so scattered gaps would leave it next to no readings.
 *
 * <p>The steps from row to row are drawn by {@link Imputation}, and then all moved alike so that
 * they arrive at the next reading. A straight line or a repeated reading would disagree with the
 * other nodes, and put 2 to 3 dB of error into the fast bands that real rows do not have.
 */
final class ShortGaps {
  /** In rows. Over a longer gap such a random walk wanders further than readings do. */
  private static final int LONGEST = 12;

  private ShortGaps() {}

  /** Takes the first rows of the blocks of so many rows that will be cut from the history. */
  static Matrix closed(Matrix readings, int[] starts, int blockRows, LinearAlgebra algebra) {
    if (readings.isFinite()) {
      return readings;
    }
    Matrix steps = steps(readings, algebra);
    double[][] series = new double[readings.columns()][];
    for (int node = 0; node < series.length; node++) {
      double[] own = close(readings.column(node), steps.column(node), LONGEST);
      boolean hasBlock =
          Arrays.stream(starts)
              .anyMatch(
                  start -> Arrays.stream(own, start, start + blockRows).noneMatch(Double::isNaN));
      // Otherwise the bands would take the node for one that was never read. Steps of 0 make lines.
      series[node] = hasBlock ? own : close(own, new double[own.length], own.length);
    }
    return Matrix.ofRows(series).transpose();
  }

  /** Returns the step from each row to the next, drawn where either has a gap. */
  private static Matrix steps(Matrix readings, LinearAlgebra algebra) {
    int length = readings.rows() - 1;
    Matrix steps =
        Matrix.of(
            length,
            readings.columns(),
            (row, node) -> readings.get(row + 1, node) - readings.get(row, node));
    int[] counts = Observed.counts(steps);
    Matrix examples =
        Matrix.of(
                readings.columns(),
                length,
                (node, row) ->
                    counts[node] > 0 ? steps.get(row, node) : scaledStep(readings, row, node))
            .transpose();
    return Arrays.stream(Observed.counts(examples)).allMatch(count -> count == 0)
        ? Matrix.of(length, readings.columns(), (row, node) -> 0)
        : new PastReadings(examples, 0, algebra).imputation().complete(steps, new Random(0));
  }

  /** For a node never read twice in a row: its change over n rows, as √n steps of a random walk. */
  private static double scaledStep(Matrix readings, int row, int node) {
    int rows = 1;
    while (rows <= LONGEST
        && row + rows + 1 < readings.rows()
        && Double.isNaN(readings.get(row + rows, node))) {
      rows++;
    }
    return (readings.get(row + rows, node) - readings.get(row, node)) / Math.sqrt(rows);
  }

  /** Closes one node's gaps of up to so many rows, in place. */
  private static double[] close(double[] series, double[] steps, int longest) {
    for (int from = 0, to; from < series.length; from = to + 1) {
      to = from;
      while (to < series.length && Double.isNaN(series[to])) {
        to++;
      }
      if (to > from && to - from <= longest && to - from < series.length) {
        walk(series, steps, from, to);
      }
    }
    return series;
  }

  /** Fills the rows from one up to another. A gap at the very start is walked backwards. */
  private static void walk(double[] series, double[] steps, int from, int to) {
    if (from == 0) {
      for (int row = to - 1; row >= 0; row--) {
        series[row] = series[row + 1] - steps[row];
      }
      return;
    }
    double drift =
        to == series.length
            ? 0
            : (series[to] - series[from - 1] - Arrays.stream(steps, from - 1, to).sum())
                / (to - from + 1);
    for (int row = from; row < to; row++) {
      series[row] = series[row - 1] + steps[row - 1] + drift;
    }
  }
}
