package org.gfrft.fillers.autoregression;

import java.util.Arrays;
import java.util.List;

/**
 * How far to trust the autoregression at each step. Real networks have calm and rough spells, so an
 * innovation's variance is its equation's times the mean squared innovation of the readings nearby
 * in time. Where a sensor has few of those, the whole network's stand in, times how much rougher
 * than the network that sensor has been of late.
 */
final class Volatility {
  // The weight of an innovation one step further away: for a spell, and for a sensor's standing.
  private static final float FADING = 0.5f;
  private static final float SLOW_FADING = 0.97f;

  // How many readings each fallback counts for.
  private static final float SENSOR_PRIOR = 4;
  private static final float NETWORK_PRIOR = 1;
  private static final float STANDING_PRIOR = 10;

  private Volatility() {}

  /** Returns the precision W of each sensor's innovation at each step. */
  static float[][] precisions(List<Equation> equations, Scores scores, boolean isSeries) {
    float fading = isSeries ? FADING : 0;
    float slowFading = isSeries ? SLOW_FADING : 0;
    float[][] squares = new float[scores.sensors()][];
    float[] meanSquares = new float[scores.steps()];
    float[] meanKnown = new float[scores.steps()];
    for (Equation equation : equations) {
      float[] known = scores.known[equation.sensor()];
      float[] square = equation.innovations(scores.values);
      for (int t = 0; t < square.length; t++) {
        square[t] *= square[t] * known[t] / (float) equation.variance();
      }
      squares[equation.sensor()] = square;
      Floats.addMultiple(meanSquares, 1f / scores.sensors(), square);
      Floats.addMultiple(meanKnown, 1f / scores.sensors(), known);
    }
    float[] network = nearbyMean(meanSquares, meanKnown, fading, NETWORK_PRIOR);
    float[][] precisions = new float[scores.sensors()][scores.steps()];
    for (Equation equation : equations) {
      int sensor = equation.sensor();
      float[] relative = new float[network.length];
      for (int t = 0; t < relative.length; t++) {
        relative[t] = squares[sensor][t] / network[t];
      }
      float[] standing = nearbyMean(relative, scores.known[sensor], slowFading, STANDING_PRIOR);
      float[] sum = nearby(squares[sensor], fading);
      float[] count = nearby(scores.known[sensor], fading);
      for (int t = 0; t < sum.length; t++) {
        float roughness =
            (SENSOR_PRIOR * network[t] * standing[t] + sum[t]) / (SENSOR_PRIOR + count[t]);
        precisions[sensor][t] = 1 / (roughness * (float) equation.variance());
      }
    }
    return precisions;
  }

  /** Returns the precisions of ordinary times, at every step. */
  static float[][] none(List<Equation> equations, int steps) {
    float[][] precisions = new float[equations.size()][steps];
    equations.forEach(one -> Arrays.fill(precisions[one.sensor()], (float) (1 / one.variance())));
    return precisions;
  }

  /** Returns the fading mean of x at the readings, with so many imagined readings of 1. */
  private static float[] nearbyMean(float[] x, float[] known, float fading, float prior) {
    float[] mean = nearby(x, fading);
    float[] count = nearby(known, fading);
    for (int t = 0; t < mean.length; t++) {
      mean[t] = (prior + mean[t]) / (prior + count[t]);
    }
    return mean;
  }

  /** Returns Σ fading^|t − s| x(s). */
  private static float[] nearby(float[] x, float fading) {
    float[] sums = new float[x.length];
    float before = 0;
    float after = 0;
    for (int t = 0; t < x.length; t++) {
      before = fading * before + (x[t] + Floats.TRICKLE);
      sums[t] += before;
      int back = x.length - 1 - t;
      sums[back] += after;
      after = fading * (after + (x[back] + Floats.TRICKLE));
    }
    return sums;
  }
}
