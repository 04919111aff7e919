package org.gfrft.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.gfrft.api.BadInputException;
import org.gfrft.core.order.Grid;

/** The orders that a search tries. Order 1, the ordinary transform, is always tried as well. */
public final class Orders {
  private static final int MOST = 100_001;

  /** Beyond this an angle times the order has lost too many digits. */
  private static final double LARGEST = 1e6;

  private final double[] values;

  private Orders(double[] values) {
    this.values = values;
  }

  /** Returns the paper's grid: 0, 0.02, …, 1. */
  public static Orders standard() {
    return grid(0, 0.02, 1);
  }

  /**
   * Returns start, start + step, … up to end. The sums are decimal, so 3 × 0.1 is 0.3.
   *
   * @throws BadInputException unless the step leads from start to end, in at most 100,000 steps
   */
  public static Orders grid(double start, double step, double end) {
    if (!Double.isFinite(step) || step == 0 || (checked(end) - checked(start)) * step < 0) {
      throw new BadInputException(
          "a step of " + step + " does not lead from " + start + " to " + end);
    }
    BigDecimal first = BigDecimal.valueOf(start);
    BigDecimal stride = BigDecimal.valueOf(step);
    double steps =
        BigDecimal.valueOf(end).subtract(first).divide(stride, 0, RoundingMode.FLOOR).doubleValue();
    if (steps >= MOST) {
      throw new BadInputException("a step of " + step + " gives more than " + MOST + " orders");
    }
    double[] values = new double[(int) steps + 1];
    Arrays.setAll(values, i -> first.add(stride.multiply(BigDecimal.valueOf(i))).doubleValue());
    return new Orders(values);
  }

  /**
   * Returns the given orders.
   *
   * @throws BadInputException if one is not a number between −1e6 and 1e6
   */
  public static Orders of(double... orders) {
    return new Orders(Arrays.stream(orders).map(Orders::checked).toArray());
  }

  static double checked(double order) {
    if (!(Math.abs(order) <= LARGEST)) {
      throw new BadInputException("an order is a number from -1e6 to 1e6, not " + order);
    }
    return order;
  }

  Grid toGrid() {
    return new Grid(values);
  }
}
