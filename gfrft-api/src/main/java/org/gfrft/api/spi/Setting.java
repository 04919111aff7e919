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
}
