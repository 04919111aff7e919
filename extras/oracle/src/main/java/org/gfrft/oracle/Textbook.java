package org.gfrft.oracle;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/** Plain matrix arithmetic that shares no code with the product's operators. */
public final class Textbook {
  private Textbook() {}

  public static Matrix times(Matrix first, Matrix... rest) {
    Matrix result = first;
    for (Matrix right : rest) {
      result = from(store(result).multiply(store(right)));
    }
    return result;
  }

  public static Matrix identity(int size) {
    return Matrix.of(size, size, (i, j) -> i == j ? 1 : 0);
  }

  public static Matrix diagonal(double[] values) {
    return identity(values.length).scaleRows(values);
  }

  public static Matrix random(int rows, int columns, long seed) {
    Random random = new Random(seed);
    return Matrix.of(rows, columns, (i, j) -> random.nextGaussian());
  }

  public static Matrix pinv(Matrix matrix) {
    SingularValue<Double> svd = svd(matrix);
    double[] values = svd.getSingularValues().toRawCopy1D();
    double[] inverse = Arrays.stream(values).map(s -> s > 1e-11 * values[0] ? 1 / s : 0).toArray();
    return times(from(svd.getV()), diagonal(inverse), from(svd.getU()).transpose());
  }

  public static double spectralNorm(Matrix matrix) {
    return svd(matrix).getOperatorNorm();
  }

  public static double squares(Matrix matrix) {
    return Arrays.stream(matrix.toArray()).map(value -> value * value).sum();
  }

  public static double decibels(Matrix error) {
    return 10 * Math.log10(squares(error) / error.rows() / error.columns());
  }

  /**
   * The principal power of a rotation with no half turn, by the binomial series. The square root of
   * a rotation is the orthogonal factor of I + F, and six of them bring F near enough to I for a
   * series.
   */
  public static Matrix power(Matrix rotation, double order) {
    Matrix one = identity(rotation.rows());
    Matrix root = rotation;
    for (int i = 0; i < 6; i++) {
      SingularValue<Double> svd = svd(one.plus(root));
      root = times(from(svd.getU()), from(svd.getV()).transpose());
    }
    Matrix term = one;
    Matrix power = one;
    for (int k = 1; k < 14; k++) {
      term = times(term, root.minus(one)).times((order - k + 1) / k);
      power = power.plus(term);
    }
    for (int i = 0; i < 6; i++) {
      power = times(power, power);
    }
    return power;
  }

  private static SingularValue<Double> svd(Matrix matrix) {
    SingularValue<Double> svd = SingularValue.R064.make(store(matrix));
    if (!svd.decompose(store(matrix))) {
      throw new IllegalStateException("the SVD failed");
    }
    return svd;
  }

  private static RawStore store(Matrix matrix) {
    return RawStore.wrap(
        IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toArray(double[][]::new));
  }

  private static Matrix from(MatrixStore<Double> store) {
    return Matrix.of(store.getRowDim(), store.getColDim(), store::doubleValue);
  }
}
