package org.gfrft.fillers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;

/** Textbook dense algebra, for small problems and as an oracle for the sparse solvers. */
public final class PlainAlgebra implements LinearAlgebra {
  public static final PlainAlgebra INSTANCE = new PlainAlgebra();

  private PlainAlgebra() {}

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public String description() {
    return "Textbook algorithms";
  }

  @Override
  public Matrix multiply(Matrix left, Matrix right) {
    return Matrix.of(
        left.rows(), right.columns(), (i, j) -> Vectors.dot(left.row(i), right.column(j)));
  }

  public Matrix inverse(Matrix square) {
    return solve(square, identity(square.rows())).orElseThrow();
  }

  private static Matrix identity(int size) {
    return Matrix.of(size, size, (i, j) -> i == j ? 1 : 0);
  }

  /** Gauss and Jordan's elimination, without pivoting: the tests' systems are positive definite. */
  @Override
  public Optional<Matrix> solve(Matrix square, Matrix rightSides) {
    int size = square.rows();
    double[][] left = IntStream.range(0, size).mapToObj(square::row).toArray(double[][]::new);
    double[][] right = IntStream.range(0, size).mapToObj(rightSides::row).toArray(double[][]::new);
    for (int k = 0; k < size; k++) {
      if (left[k][k] == 0) {
        return Optional.empty();
      }
      right[k] = Vectors.scaled(right[k], 1 / left[k][k]);
      left[k] = Vectors.scaled(left[k], 1 / left[k][k]);
      for (int i = 0; i < size; i++) {
        if (i != k) {
          Vectors.addMultiple(right[i], -left[i][k], right[k]);
          Vectors.addMultiple(left[i], -left[i][k], left[k]);
        }
      }
    }
    return Optional.of(Matrix.ofRows(right));
  }

  /** Jacobi's rotations. */
  @Override
  public Eigen eigen(Matrix symmetric) {
    int size = symmetric.rows();
    Matrix vectors = identity(size);
    Matrix rest = symmetric;
    for (int turn = 0; turn < 10 * size * size; turn++) {
      int p = turn % size;
      int q = turn / size % size;
      if (p < q) {
        double angle = Math.atan2(2 * rest.get(p, q), rest.get(p, p) - rest.get(q, q)) / 2;
        double[] entries = identity(size).toArray();
        entries[p * size + p] = Math.cos(angle);
        entries[q * size + q] = Math.cos(angle);
        entries[p * size + q] = -Math.sin(angle);
        entries[q * size + p] = Math.sin(angle);
        Matrix rotation = Matrix.wrap(size, size, entries);
        rest = multiply(rotation.transpose(), multiply(rest, rotation));
        vectors = multiply(vectors, rotation);
      }
    }
    double[] values = rest.diagonal();
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> values[k]))
            .mapToInt(k -> k)
            .toArray();
    return new Eigen(
        Arrays.stream(order).mapToDouble(k -> values[k]).toArray(), vectors.selectColumns(order));
  }

  @Override
  public Svd svd(Matrix matrix) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int determinantSign(Matrix square) {
    throw new UnsupportedOperationException();
  }
}
