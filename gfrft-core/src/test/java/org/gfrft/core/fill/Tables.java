package org.gfrft.core.fill;

import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.FilledTable;
import org.gfrft.core.algebra.OjAlgo;

/** Small made-up networks, their readings, and scores for estimates of them. */
public final class Tables {
  public static final LinearAlgebra ALGEBRA = new OjAlgo();

  private Tables() {}

  /** Returns a ring, followed by some isolated nodes. */
  public static Graph ring(int size, int isolated) {
    return Graph.of(
        size + isolated,
        IntStream.range(0, size).mapToObj(i -> new Graph.Edge(i, (i + 1) % size, 1)).toList());
  }

  /** Returns readings about 50 that are smooth around a ring and drift in time, with some noise. */
  public static Matrix field(int rows, int nodes, long seed) {
    Random random = new Random(seed);
    double[] modes = random.doubles(5).map(unused -> random.nextGaussian()).toArray();
    return Matrix.of(
        rows,
        nodes,
        (row, node) -> {
          double value = 50 + 0.2 * random.nextGaussian();
          for (int k = 0; k < modes.length; k++) {
            if (node == 0) {
              modes[k] = 0.95 * modes[k] + 0.31 * random.nextGaussian();
            }
            value +=
                4
                    * modes[k]
                    * Math.cos(Math.ceil(k / 2.0) * 2 * Math.PI * node / nodes + k * Math.PI / 2);
          }
          return value;
        });
  }

  public static Matrix without(Matrix table, BiPredicate<Integer, Integer> gap) {
    return Matrix.of(
        table.rows(), table.columns(), (i, j) -> gap.test(i, j) ? Double.NaN : table.get(i, j));
  }

  public static Matrix scattered(Matrix table, double share) {
    Random random = new Random(99);
    return without(table, (i, j) -> random.nextDouble() < share);
  }

  /** Returns the rows {@code from} to {@code to} − 1. */
  public static Matrix rows(Matrix table, int from, int to) {
    return table.selectRows(range(from, to));
  }

  /** Returns a table with one sensor's readings changed, given their rows. */
  public static Matrix changed(Matrix table, int sensor, DoubleBinaryOperator change) {
    return Matrix.of(
        table.rows(),
        table.columns(),
        (t, i) -> i == sensor ? change.applyAsDouble(t, table.get(t, i)) : table.get(t, i));
  }

  /**
   * Returns straight lines between each sensor's readings, or with no later one in view, the last.
   */
  public static Matrix interpolated(Matrix holed, boolean seesLater) {
    return Matrix.of(
        holed.rows(),
        holed.columns(),
        (t, i) -> {
          int before = t;
          int after = t;
          while (before >= 0 && Double.isNaN(holed.get(before, i))) {
            before--;
          }
          while (after < holed.rows() && Double.isNaN(holed.get(after, i))) {
            after++;
          }
          if (before < 0 || before == after || after == holed.rows() || !seesLater) {
            return holed.get(before < 0 ? after : before, i);
          }
          return (holed.get(before, i) * (after - t) + holed.get(after, i) * (t - before))
              / (after - before);
        });
  }

  /** Returns the mean absolute error in one sensor's gaps. */
  public static double error(Matrix estimates, Matrix holed, Matrix truth, int sensor) {
    return error(
        estimates.selectColumns(sensor), holed.selectColumns(sensor), truth.selectColumns(sensor));
  }

  public static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }

  public static double error(FilledTable filled, Matrix truth) {
    return error(filled.values(), filled.readings(), truth);
  }

  public static double error(Matrix estimates, Matrix holed, Matrix truth) {
    return meanInGaps(holed, (i, j) -> Math.abs(estimates.get(i, j) - truth.get(i, j)));
  }

  public static double coverage(FilledTable filled, Matrix truth) {
    Matrix errors = filled.values().minus(truth);
    return meanInGaps(
        filled.readings(),
        (i, j) -> Math.abs(errors.get(i, j)) <= 1.645 * filled.deviations().get(i, j) ? 1 : 0);
  }

  public static double meanInGaps(Matrix holed, Matrix.Entries measure) {
    int width = holed.columns();
    return IntStream.range(0, holed.rows() * width)
        .filter(cell -> Double.isNaN(holed.get(cell / width, cell % width)))
        .mapToDouble(cell -> measure.at(cell / width, cell % width))
        .average()
        .orElseThrow();
  }
}
