package org.gfrft.fillers.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gfrft.api.Vectors;
import org.junit.jupiter.api.Test;

class CholeskyTest {
  @Test
  void solvesAndGivesTheDeterminant() {
    // With the ridge, the matrix is [[4, 2, 0], [2, 5, 2], [0, 2, 10]].
    Cholesky factor = new Cholesky(new double[][] {{3}, {2, 4}, {0, 2, 9}}, new double[] {1, 1, 1});
    double[] b = {8, 18, 34};

    assertThat(factor.solve(b)).containsExactly(new double[] {1, 2, 3}, within(1e-12));
    assertThat(Vectors.squaredNorm(factor.whitened(b))).isCloseTo(8 + 36 + 102, within(1e-12));
    assertThat(factor.logDeterminant()).isCloseTo(Math.log(144), within(1e-12));
  }
}
