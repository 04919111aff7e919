package org.gfrft.api.spi;

import org.gfrft.api.Domain;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;

/** One sampling problem, y = S*x + η, at one order. */
public interface Setting {
  /** Returns the domain of the order being tried. */
  Domain domain();

  /** Returns the number of samples, K. */
  int samples();

  /** Returns the K×N sampling operator S*. */
  Operator sampling();

  /** Returns the sampling filter g. */
  Response filter();

  /** Returns the K×K covariance of η, which is zero without noise. */
  Operator noise();

  /**
   * Returns the same problem at order 1, as one object for all orders. A prior makes its own
   * choices, such as a number of components, on that one: made afresh at each order, their gain
   * would be taken for the order's.
   *
   * @since 1.1
   */
  default Setting atOrderOne() {
    return this;
  }
}
