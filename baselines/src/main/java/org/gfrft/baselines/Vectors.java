package org.gfrft.baselines;

/** Arithmetic on plain vectors. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of a vector, in place. */
  static void addMultiple(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /** Returns scale × 10^e for e from one exponent to another, in steps of a half. */
  static double[] halfDecades(double scale, int from, int to) {
    double[] values = new double[2 * (to - from) + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = scale * Math.pow(10, from + i / 2.0);
    }
    return values;
  }
}
