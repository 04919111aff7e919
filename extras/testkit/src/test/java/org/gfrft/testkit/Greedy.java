package org.gfrft.testkit;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;

/**
 * One step of matching pursuit, wrongly written as an operator: it keeps the largest entry of its
 * argument. On unit vectors that changes nothing, so its matrix is that of the operator inside.
 */
record Greedy(Operator linear) implements Operator {
  @Override
  public double[] apply(double[] vector) {
    int largest =
        IntStream.range(0, vector.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(vector[i])))
            .orElseThrow();
    double[] kept = new double[vector.length];
    kept[largest] = vector[largest];
    return linear.apply(kept);
  }

  @Override
  public Matrix apply(Matrix columns) {
    return Matrix.ofRows(
            IntStream.range(0, columns.columns())
                .mapToObj(j -> apply(columns.column(j)))
                .toArray(double[][]::new))
        .transpose();
  }

  @Override
  public Matrix toMatrix() {
    return apply(Checks.identity(columns()));
  }

  @Override
  public int rows() {
    return linear.rows();
  }

  @Override
  public int columns() {
    return linear.columns();
  }

  @Override
  public Operator times(Operator other) {
    return linear.times(other);
  }

  @Override
  public Operator times(double factor) {
    return linear.times(factor);
  }

  @Override
  public Operator plus(Operator other) {
    return linear.plus(other);
  }

  @Override
  public Operator transpose() {
    return linear.transpose();
  }

  @Override
  public Operator inverse() {
    return linear.inverse();
  }

  @Override
  public Operator pseudoInverse() {
    return linear.pseudoInverse();
  }
}
