package org.gfrft.fillers.autoregression;

/**
 * The inner loops of the space-time model. They run on floats: scores are near 1 and uncertain in
 * their first or second digit, and floats halve both memory and time.
 */
final class Floats {
  /** Far below any score. Added to a fading sum, it keeps that out of the slow subnormal range. */
  static final float TRICKLE = 1e-20f;

  private Floats() {}

  /** Adds factor · x to y. */
  static void addMultiple(float[] y, float factor, float[] x) {
    for (int t = 0; t < y.length; t++) {
      y[t] += factor * x[t];
    }
  }

  /**
   * Adds Σ factors[k] · xs[picks[k]] to y, four terms at a time so that y is read and written less
   * often.
   */
  static void addCombination(float[] y, float[] factors, float[][] xs, int[] picks) {
    int k = 0;
    for (; k + 3 < factors.length; k += 4) {
      addFour(
          y,
          factors[k],
          xs[picks[k]],
          factors[k + 1],
          xs[picks[k + 1]],
          factors[k + 2],
          xs[picks[k + 2]],
          factors[k + 3],
          xs[picks[k + 3]]);
    }
    for (; k < factors.length; k++) {
      addMultiple(y, factors[k], xs[picks[k]]);
    }
  }

  private static void addFour(
      float[] y, float p, float[] a, float q, float[] b, float r, float[] c, float s, float[] d) {
    for (int t = 0; t < y.length; t++) {
      y[t] += (p * a[t] + q * b[t]) + (r * c[t] + s * d[t]);
    }
  }

  /** Multiplies y by x, entry by entry. */
  static void multiply(float[] y, float[] x) {
    for (int t = 0; t < y.length; t++) {
      y[t] *= x[t];
    }
  }

  // Four partial sums, because the JIT may not reorder a single one.
  static double dot(float[] x, float[] y) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int t = 0;
    for (; t + 7 < x.length; t += 8) {
      a += x[t] * y[t] + x[t + 1] * y[t + 1];
      b += x[t + 2] * y[t + 2] + x[t + 3] * y[t + 3];
      c += x[t + 4] * y[t + 4] + x[t + 5] * y[t + 5];
      d += x[t + 6] * y[t + 6] + x[t + 7] * y[t + 7];
    }
    for (; t < x.length; t++) {
      a += x[t] * y[t];
    }
    return a + b + c + d;
  }

  static float[] reversed(float[] x) {
    float[] reversed = new float[x.length];
    for (int t = 0; t < x.length; t++) {
      reversed[t] = x[x.length - 1 - t];
    }
    return reversed;
  }
}
