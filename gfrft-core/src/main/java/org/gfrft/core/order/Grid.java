package org.gfrft.core.order;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The orders to try: the user's, and always order 1. */
public final class Grid {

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
  public int units() {
    return (int) Math.max(1, Math.ceil(orders[size() - 1]) - Math.floor(orders[0]));
  }
}
