package org.gfrft.fillers.autoregression;

import java.util.Arrays;

/**
 * The inner loops of the space-time model. They run on floats: scores are near 1 and uncertain in
 * their first or second digit, and floats halve both memory and time.
 */
final class Floats {
  /** Far below any score. Added to a fading sum, it keeps that out of the slow subnormal range. */
  static final float TRICKLE = 1e-20f;

  private static final int SHORTEST_PIECE = 160;
  private static final int MOST_PAIRS = 16;

  private Floats() {}

  /** Adds factor · x to y. */
  static void addMultiple(float[] y, float factor, float[] x) {
    for (int t = 0; t < y.length; t++) {
      y[t] += factor * x[t];
    }
  }

  /**
   * Adds Σ factors[k] · xs[k] to y, four terms at a time so that y is read and written less often.
   */
  static void addCombination(float[] y, float[] factors, float[][] xs) {
    int k = 0;
    for (; k + 3 < factors.length; k += 4) {
      addFour(
          y,
          factors[k],
          xs[k],
          factors[k + 1],
          xs[k + 1],
          factors[k + 2],
          xs[k + 2],
          factors[k + 3],
          xs[k + 3]);
    }
    for (; k < factors.length; k++) {
      addMultiple(y, factors[k], xs[k]);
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

  /**
   * Returns the lower triangle of the inner products of some vectors, which is most of a fit's
   * work. The JIT runs a product entry by entry on vector units, but not a sum. So each vector is
   * cut into pieces, the pieces' products are added entry by entry, and only that short result is
   * summed.
   */
  static double[][] gram(float[][] vectors) {
    int length = vectors[0].length;
    int pairs = Math.max(1, Math.min(MOST_PAIRS, length / (2 * SHORTEST_PIECE)));
    int piece = (length - 1) / (2 * pairs) + 1;
    float[][][] cut = new float[vectors.length][2 * pairs][piece];
    double[][] gram = new double[vectors.length][];
    float[] sum = new float[piece];
    for (int k = 0; k < vectors.length; k++) {
      for (int p = 0; p * piece < length; p++) {
        System.arraycopy(vectors[k], p * piece, cut[k][p], 0, Math.min(piece, length - p * piece));
      }
      gram[k] = new double[k + 1];
      for (int l = 0; l <= k; l++) {
        for (int p = 0; p < 2 * pairs; p += 2) {
          addProducts(sum, cut[k][p], cut[l][p], cut[k][p + 1], cut[l][p + 1]);
        }
        gram[k][l] = takeSum(sum);
      }
    }
    return gram;
  }

  private static void addProducts(float[] sum, float[] a, float[] b, float[] c, float[] d) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += a[t] * b[t] + c[t] * d[t];
    }
  }

  /** Returns the sum of the entries, and clears them. */
  private static double takeSum(float[] x) {
    double sum = 0;
    int t = 0;
    for (; t + 3 < x.length; t += 4) {
      sum += (x[t] + x[t + 1]) + (x[t + 2] + x[t + 3]);
    }
    for (; t < x.length; t++) {
      sum += x[t];
    }
    Arrays.fill(x, 0);
    return sum;
  }

  static float[] reversed(float[] x) {
    float[] reversed = new float[x.length];
    for (int t = 0; t < x.length; t++) {
      reversed[t] = x[x.length - 1 - t];
    }
    return reversed;
  }
}
