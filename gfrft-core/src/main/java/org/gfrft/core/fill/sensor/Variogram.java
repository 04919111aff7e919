package org.gfrft.core.fill.sensor;

import java.util.Arrays;
import org.gfrft.api.Vectors;

/**
 * A series as a random walk plus noise, which says how far a straight line between two of its
 * values may be off.
 *
 * @param noise the noise's variance
 * @param rate the walk's variance for each step
 */
public record Variogram(double noise, double rate) {
  /**
   * Fits the mean squared changes of a series with gaps, or gives NaN if it has too few readings.
   *
   * @param span the distance that is to be bridged: a smooth series moves more over it than a walk
   */
  public static Variogram of(double[] values, int span, ValueRange quantity) {
    double first = meanSquaredChange(values, 1, quantity);
    double second = meanSquaredChange(values, 2, quantity);
    double noise = second < 2 * first ? Math.min(first / 2, first - second / 2) : 0;
    double rate = first - 2 * noise;
    double across = (meanSquaredChange(values, span, quantity) - 2 * noise) / span;
    return new Variogram(noise, across > rate || Double.isNaN(rate) ? across : rate);
  }

  private static double meanSquaredChange(double[] values, int lag, ValueRange quantity) {
    double[] squares = new double[Math.max(0, values.length - lag)];
    Arrays.setAll(squares, t -> Math.pow(quantity.difference(values[t + lag], values[t]), 2));
    return Vectors.mean(squares);
  }

  /**
   * Returns the line's deviation so many steps from its ends, one of which may be infinitely far.
   */
  public double deviation(double before, double after) {
    // The noise of the value itself counts in full, and that of the ends by half or more.
    return Math.sqrt(1.7 * noise + rate / (1 / before + 1 / after));
  }
}
