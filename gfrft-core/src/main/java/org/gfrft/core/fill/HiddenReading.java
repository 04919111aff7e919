package org.gfrft.core.fill;

/**
 * One hidden reading, and what was made of it.
 *
 * @param reference interpolation's estimate
 * @param calibrated whether the estimator has measured the deviation itself, so it is left alone
 */
public record HiddenReading(
    double reading, double estimate, double deviation, double reference, boolean calibrated) {
  public double error() {
    return Math.abs(estimate - reading);
  }

  public boolean isCovered() {
    return error() <= Statistics.BAND * deviation;
  }
}
