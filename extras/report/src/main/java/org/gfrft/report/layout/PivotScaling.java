package org.gfrft.report.layout;

import java.util.Arrays;
import java.util.Random;

/** Classical scaling of the distances to the pivots: a layout's rough shape, without folds. */
final class PivotScaling {
  private static final int STEPS = 40;

  /** The squared distances with the means of rows and columns taken out; a row for each pivot. */
  private final double[][] centred;

  private final Random random = new Random(0);

  PivotScaling(Pivots pivots) {
    centred = new double[pivots.count()][];
    double[] means = new double[pivots.hops(0).length];
    for (int pivot = 0; pivot < centred.length; pivot++) {
      double[] squares = Arrays.stream(pivots.hops(pivot)).mapToDouble(d -> 1.0 * d * d).toArray();
      double mean = Arrays.stream(squares).average().orElseThrow();
      centred[pivot] = Arrays.stream(squares).map(square -> square - mean).toArray();
      add(means, centred[pivot], 1.0 / centred.length);
    }
    for (double[] row : centred) {
      add(row, means, -1);
    }
  }

  /** Returns the leading axis that is orthogonal to a unit or zero vector, by power iteration. */
  double[] axis(double[] taken) {
    double[] axis = random.doubles(taken.length, -1, 1).toArray();
    for (int step = 0; step < STEPS; step++) {
      double[] next = new double[axis.length];
      for (double[] row : centred) {
        add(next, row, dot(row, axis));
      }
      add(next, taken, -dot(taken, next));
      double norm = Math.sqrt(dot(next, next));
      axis = Arrays.stream(next).map(value -> norm > 0 ? value / norm : 0).toArray();
    }
    return axis;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void add(double[] sum, double[] term, double factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }
}
