package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.operator.OperatorAlgebra;
import org.gfrft.core.order.Grid;

/** Runs a job at every order of a grid, on all cores. */
public final class OrderLoop {
  /** Below this many orders, computing each F^a X directly is cheaper than the Chebyshev series. */
  private static final int SERIES_PAYS = 20;

  private OrderLoop() {}

  /** Returns whether the orders lie close enough for the Chebyshev series to pay. */
  static boolean isDense(Grid grid) {
    return grid.size() >= SERIES_PAYS * grid.units();
  }

  /**
   * In each unit interval one order runs ahead alone: it builds what the others share, with the
   * back end's own threads.
   */
  static <T> List<T> sharing(Grid grid, OperatorAlgebra operators, DoubleFunction<T> job) {
    if (!isDense(grid)) {
      return independent(grid, operators, job);
    }
    double[] orders = grid.orders();
    List<T> results = new ArrayList<>();
    for (int from = 0, to; from < orders.length; from = to) {
      double end = Math.floor(orders[from]) + 1;
      to = from + 1;
      while (to < orders.length && orders[to] <= end) {
        to++;
      }
      results.addAll(run(operators, Arrays.copyOfRange(orders, from, to), true, job));
    }
    operators.forget();
    return results;
  }

  /** For orders that have no work to share. */
  public static <T> List<T> independent(
      Grid grid, OperatorAlgebra operators, DoubleFunction<T> job) {
    return run(operators, grid.orders(), false, job);
  }

  private static <T> List<T> run(
      OperatorAlgebra operators, double[] unit, boolean cachingSeries, DoubleFunction<T> job) {
    int ahead =
        IntStream.range(0, unit.length)
            .filter(i -> unit[i] != Math.rint(unit[i]))
            .findFirst()
            .orElse(0);
    Parallel.stopIfInterrupted();
    T first =
        cachingSeries
            ? operators.cachingSeries(() -> job.apply(unit[ahead]))
            : job.apply(unit[ahead]);
    IntFunction<T> results = i -> i == ahead ? first : job.apply(unit[i]);
    // Large products keep all cores busy by themselves.
    return cachingSeries && operators.seriesExceededMemory()
        ? IntStream.range(0, unit.length).mapToObj(results).toList()
        : Parallel.map(operators.transform().algebra(), unit.length, results);
  }
}
