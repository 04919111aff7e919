package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.operator.OperatorAlgebra;

/** The orders to try: the user's, and always order 1. */
public final class Grid {
  /** Below this many orders, computing each F^a X directly is cheaper than the Chebyshev series. */
  private static final int ORBIT_PAYS = 20;

  /** Errors within 1e-9 dB are tied. */
  private static final double TIE = Math.pow(10, 1e-10);

  private final double[] orders;
  private final double lowest;
  private final double highest;

  public Grid(double[] asked) {
    // Adding 0 turns −0 into 0.
    orders =
        DoubleStream.concat(Arrays.stream(asked), DoubleStream.of(1))
            .map(order -> order + 0.0)
            .sorted()
            .distinct()
            .toArray();
    lowest = Arrays.stream(asked).min().orElse(1);
    highest = Arrays.stream(asked).max().orElse(1);
  }

  /** Returns the orders, ascending. */
  public double[] orders() {
    return orders.clone();
  }

  public int size() {
    return orders.length;
  }

  public double order(int index) {
    return orders[index];
  }

  /** Returns the place of an order of the grid. */
  public int indexOf(double order) {
    return Arrays.binarySearch(orders, order + 0.0);
  }

  int best(double[] errors, double rounding) {
    return best(orders, errors, rounding);
  }

  /**
   * Returns the index of the least error; of tied ones, the order nearest 1.
   *
   * @param rounding errors below this are all rounding, and tied
   */
  public static int best(double[] orders, double[] errors, double rounding) {
    double limit = Math.max(rounding, TIE * Arrays.stream(errors).min().orElseThrow());
    int best = -1;
    for (int i = 0; i < orders.length; i++) {
      if (errors[i] <= limit
          && (best < 0 || Math.abs(orders[i] - 1) < Math.abs(orders[best] - 1))) {
        best = i;
      }
    }
    return best;
  }

  /** Returns a point's neighbour below or above, or itself at the edge of what the user asked. */
  double neighbour(int index, int step) {
    int other = index + step;
    boolean inside = other >= 0 && other < orders.length && asked(index) && asked(other);
    return orders[inside ? other : index];
  }

  private boolean asked(int index) {
    return orders[index] >= lowest && orders[index] <= highest;
  }

  /** Returns the number of unit intervals that the orders touch. */
  int units() {
    return (int) Math.max(1, Math.ceil(orders[size() - 1]) - Math.floor(orders[0]));
  }

  /** Returns whether the orders lie close enough for the Chebyshev series to pay. */
  boolean isDense() {
    return size() >= ORBIT_PAYS * units();
  }

  /**
   * Runs a job at every order, on all cores. In each unit interval one order runs ahead alone: it
   * builds what the others share, with the back end's own threads.
   */
  <T> List<T> sweep(OperatorAlgebra operators, DoubleFunction<T> job) {
    if (!isDense()) {
      return sweepAfresh(operators, job);
    }
    List<T> results = new ArrayList<>();
    for (int from = 0, to; from < size(); from = to) {
      double end = Math.floor(orders[from]) + 1;
      to = from + 1;
      while (to < size() && orders[to] <= end) {
        to++;
      }
      results.addAll(sweep(operators, Arrays.copyOfRange(orders, from, to), true, job));
    }
    return results;
  }

  /** Runs a job at every order, on all cores, where the orders have no work to share. */
  public <T> List<T> sweepAfresh(OperatorAlgebra operators, DoubleFunction<T> job) {
    return sweep(operators, orders, false, job);
  }

  private static <T> List<T> sweep(
      OperatorAlgebra operators, double[] unit, boolean rehearse, DoubleFunction<T> job) {
    int ahead =
        IntStream.range(0, unit.length)
            .filter(i -> unit[i] != Math.rint(unit[i]))
            .findFirst()
            .orElse(0);
    Parallel.stopIfInterrupted();
    T first = rehearse ? operators.rehearse(() -> job.apply(unit[ahead])) : job.apply(unit[ahead]);
    IntFunction<T> results = i -> i == ahead ? first : job.apply(unit[i]);
    // Large products keep all cores busy by themselves.
    return rehearse && operators.isRehearsalBulky()
        ? IntStream.range(0, unit.length).mapToObj(results).toList()
        : Parallel.map(operators.transform().algebra(), unit.length, results);
  }
}
