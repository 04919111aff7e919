package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.operator.OperatorAlgebra;
import org.gfrft.core.order.Grid;

/** Runs a job at every order of a grid, on all cores. */
public final class OrderLoop {
  /** Below this many orders, computing each F^a X directly is cheaper than the Chebyshev series. */
  private static final int SERIES_PAYS = 20;

  /** So many orders are begun before they are finished together. The paper's grid fits. */
  private static final int GROUP = 64;

  private OrderLoop() {}

  /** Returns whether the orders lie close enough for the Chebyshev series to pay. */
  static boolean isDense(Grid grid) {
    return grid.size() >= SERIES_PAYS * grid.units();
  }

  /** For orders that have no work to share. */
  public static <T> List<T> independent(
      Grid grid, OperatorAlgebra operators, DoubleFunction<T> job) {
    return run(operators, grid.orders(), false, job, begun -> begun);
  }

  /** For orders that share a series in each unit interval, or whose jobs are finished in groups. */
  static <B, T> List<T> sharing(
      Grid grid,
      OperatorAlgebra operators,
      DoubleFunction<B> begin,
      Function<List<B>, List<T>> finish) {
    double[] orders = grid.orders();
    if (!isDense(grid)) {
      return run(operators, orders, false, begin, finish);
    }
    List<T> results = new ArrayList<>();
    for (int from = 0, to; from < orders.length; from = to) {
      double end = Math.floor(orders[from]) + 1;
      to = from + 1;
      while (to < orders.length && orders[to] <= end) {
        to++;
      }
      results.addAll(run(operators, Arrays.copyOfRange(orders, from, to), true, begin, finish));
    }
    operators.forget();
    return results;
  }

  /**
   * One order runs ahead alone: it builds what the others share, with the back end's own threads.
   */
  private static <B, T> List<T> run(
      OperatorAlgebra operators,
      double[] orders,
      boolean bySeries,
      DoubleFunction<B> begin,
      Function<List<B>, List<T>> finish) {
    int ahead =
        IntStream.range(0, orders.length)
            .filter(i -> orders[i] != Math.rint(orders[i]))
            .findFirst()
            .orElse(0);
    Parallel.stopIfInterrupted();
    B first =
        bySeries
            ? operators.cachingSeries(() -> begin.apply(orders[ahead]))
            : begin.apply(orders[ahead]);
    // Large products keep all cores busy by themselves.
    boolean inTurn = bySeries && operators.seriesExceededMemory();
    List<T> results = new ArrayList<>();
    while (results.size() < orders.length) {
      int from = results.size();
      int count = Math.min(GROUP, orders.length - from);
      IntFunction<B> job = i -> from + i == ahead ? first : begin.apply(orders[from + i]);
      results.addAll(
          finish.apply(
              inTurn
                  ? IntStream.range(0, count).mapToObj(job).toList()
                  : Parallel.map(operators.transform().algebra(), count, job)));
    }
    return results;
  }
}
