package org.gfrft.core.fill.blend;

/** The summary of a gap's distribution that stands in it. */
public enum Statistic {
  /** The median, or exactly the level at which the sensor rests where that is likeliest. */
  MEDIAN,
  /** The mean, so that sums come out right. */
  MEAN,
  /** The estimator's own value, untouched. */
  AS_ESTIMATED;

  double loss(double error) {
    return this == MEAN ? error * error : Math.abs(error);
  }
}
