package org.gfrft.api;

/**
 * Arithmetic on plain arrays, for the inner loops that a {@link Matrix} would slow down.
 *
 * @since 1.1
 */
public final class Vectors {
  private Vectors() {}

  /** Returns aᵀb. */
  public static double dot(double[] a, double[] b) {
    // Four partial sums, because the JIT may not reorder a single one.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return first + second + third + fourth;
  }

  /** Returns ‖x‖². */
  public static double squaredNorm(double[] vector) {
    return dot(vector, vector);
  }

  /** Adds a multiple of a vector to a sum, in place. */
  public static void addMultiple(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /** Returns a multiple of a vector. */
  public static double[] scaled(double[] vector, double factor) {
    double[] result = new double[vector.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = factor * vector[i];
    }
    return result;
  }

  /** Returns the mean of the entries that are not NaN, or NaN if there is none. */
  public static double mean(double[] vector) {
    // A running mean is exact for a constant vector, whose variance is then exactly 0.
    double mean = 0;
    int count = 0;
    for (double value : vector) {
      if (!Double.isNaN(value)) {
        mean += (value - mean) / ++count;
      }
    }
    return count == 0 ? Double.NaN : mean;
  }
}
