package org.gfrft.core.algebra;

/** Arithmetic on plain vectors. */
public final class Vectors {
  private Vectors() {}

  /** Adds a multiple of a vector, in place. */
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
}
