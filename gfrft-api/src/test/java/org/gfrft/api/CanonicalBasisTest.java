package org.gfrft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.gfrft.api.spi.LinearAlgebra.Eigen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CanonicalBasisTest {
  private static final double ROOT = Math.sqrt(0.5);

  /**
   * Returns an orthonormal basis of the plane of (1, 1, 0)/√2 and (0, 0, 1), turned by an angle.
   */
  private static double[][] plane(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new double[][] {{cos * ROOT, cos * ROOT, sin}, {-sin * ROOT, -sin * ROOT, cos}};
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7, 2, 4})
  void everyBasisOfASpaceGivesTheSameVectors(double angle) {
    assertThat(Matrix.ofRows(CanonicalBasis.of(plane(angle), 2)).toArray())
        .containsExactly(new double[] {0, 0, 1, ROOT, ROOT, 0}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7, 2, 4})
  void leadingVectorsSplitARepeatedEigenvalueAlikeAndFixTheSigns(double angle) {
    double[][] plane = plane(angle);
    Eigen eigen =
        new Eigen(
            new double[] {2, 2 + 1e-12, 5},
            Matrix.ofRows(plane[0], plane[1], new double[] {-ROOT, ROOT, 0}).transpose());

    assertThat(eigen.leadingVectors(2).transpose().toArray())
        .containsExactly(new double[] {ROOT, -ROOT, 0, 0, 0, 1}, within(1e-15));
    assertThat(eigen.leadingVectors(0).rows()).isEqualTo(3);
    assertThatThrownBy(() -> eigen.leadingVectors(4)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  /** Variances in different units are far apart, and the small ones still have their directions. */
  @Test
  void smallEigenvaluesBesideALargeOneAreStillToldApart() {
    Eigen eigen = new Eigen(new double[] {1, 2, 1e11}, Matrix.of(3, 3, (i, j) -> i == j ? 1 : 0));

    assertThat(eigen.leadingVectors(2).column(1)).containsExactly(0, 1, 0);
  }

  @Test
  void aSpaceHasNoMoreVectorsThanItWasGiven() {
    assertThatThrownBy(() -> CanonicalBasis.of(plane(0), 3))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
