package org.gfrft.openblas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetricEigenTest {
  private final LinearAlgebra algebra = new OpenBlas().withThreads(1);

  /** The sizes end just before, at and after a block of reflections. */
  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "3,1e300", "32,1e-300", "33,1", "34,1e150", "513,1", "514,1"})
  void findsTheKnownSpectrumOfADenseMatrix(int size, double scale) {
    Matrix matrix = Matrix.of(size, size, (i, j) -> Math.min(i, j) + 1);

    LinearAlgebra.Eigen eigen = algebra.eigen(matrix.times(scale));

    double[] values = new double[size];
    Arrays.setAll(
        values, i -> Math.pow(2 * Math.sin((size - i - 0.5) * Math.PI / (2 * size + 1)), -2));
    double tolerance = 1e-13 * values[size - 1];
    Matrix vectors = eigen.vectors();
    assertThat(gap(Matrix.ofRows(eigen.values()).times(1 / scale), Matrix.ofRows(values)))
        .isLessThan(tolerance);
    assertThat(gap(algebra.multiply(vectors.scaleColumns(values), vectors.transpose()), matrix))
        .isLessThan(tolerance);
  }

  private static double gap(Matrix a, Matrix b) {
    return Arrays.stream(a.minus(b).toArray()).map(Math::abs).max().orElseThrow();
  }
}
