package org.gfrft.core.fill.blend;

import org.gfrft.core.fill.sensor.ValueRange;

/** What the estimates are to be. */
public record Goal(ValueRange quantity, Statistic statistic) {
  /** The summary of a gap's distribution that stands in it. */
  public enum Statistic {
    /** The median, or an exact 0 where that is likeliest. */
    MEDIAN,
    /** The mean, so that sums come out right. */
    MEAN,
    /** The estimator's own value, untouched. */
    AS_ESTIMATED
  }

  double loss(double error) {
    return statistic == Statistic.MEAN ? error * error : Math.abs(error);
  }
}
