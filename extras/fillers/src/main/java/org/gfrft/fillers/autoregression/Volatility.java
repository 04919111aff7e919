package org.gfrft.fillers.autoregression;

import java.util.List;

/**
 * How far to trust the autoregression at each step. Real networks have calm and rough spells, so an
 * innovation's variance is its equation's times the mean squared innovation of the readings nearby
 * in time. Where a sensor has few of those, the whole network's stand in.
 */
final class Volatility {
  /** The weight of an innovation one step further away. */
  static final float FADING = 0.8f;

  /** How many readings the fallback counts for. */
  private static final float PRIOR_READINGS = 4;

  private Volatility() {}

  /** Returns the precision W of each sensor's innovation at each step. */
  static float[][] precisions(List<Equation> equations, Scores scores, float fading) {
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
    float[] network = nearby(meanSquares, fading);
    float[] networkCount = nearby(meanKnown, fading);
    for (int t = 0; t < network.length; t++) {
      network[t] = (PRIOR_READINGS + network[t]) / (PRIOR_READINGS + networkCount[t]);
    }
    float[][] precisions = new float[scores.sensors()][scores.steps()];
    for (Equation equation : equations) {
      int sensor = equation.sensor();
      float[] sum = nearby(squares[sensor], fading);
      float[] count = nearby(scores.known[sensor], fading);
      for (int t = 0; t < sum.length; t++) {
        float roughness = (PRIOR_READINGS * network[t] + sum[t]) / (PRIOR_READINGS + count[t]);
        precisions[sensor][t] = 1 / (roughness * (float) equation.variance());
      }
    }
    return precisions;
  }

  /** Returns Σ fading^|t − s| x(s). */
  private static float[] nearby(float[] x, float fading) {
    float[] sums = new float[x.length];
    double before = 0;
    double after = 0;
    for (int t = 0; t < x.length; t++) {
      before = fading * before + x[t];
      sums[t] += (float) before;
      int back = x.length - 1 - t;
      sums[back] += (float) after;
      after = fading * (after + x[back]);
    }
    return sums;
  }
}
