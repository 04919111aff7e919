package org.gfrft.fillers.autoregression;

/** The conditional mean and variance of each score. Nobody changes the arrays. */
final class Posterior {
  final float[][] mean;
  final float[][] variance;

  Posterior(float[][] mean, float[][] variance) {
    this.mean = mean;
    this.variance = variance;
  }

  Posterior reversed() {
    return new Posterior(Scores.reversed(mean), Scores.reversed(variance));
  }

  Posterior averagedWith(Posterior other) {
    return new Posterior(average(mean, other.mean), average(variance, other.variance));
  }

  private static float[][] average(float[][] one, float[][] other) {
    float[][] average = new float[one.length][one[0].length];
    for (int sensor = 0; sensor < one.length; sensor++) {
      Floats.addMultiple(average[sensor], 0.5f, one[sensor]);
      Floats.addMultiple(average[sensor], 0.5f, other[sensor]);
    }
    return average;
  }
}
