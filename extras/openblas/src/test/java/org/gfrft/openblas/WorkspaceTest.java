package org.gfrft.openblas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.bytedeco.openblas.global.openblas;
import org.gfrft.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** LAPACK answers a question about its workspace without touching any matrix. */
class WorkspaceTest {
  private final double[] answer = new double[1];
  private final double[] none = new double[1];

  @Test
  void theLargestEigendecompositionGetsWhatLapackAsksFor() {
    int size = 46_338;
    openblas.LAPACKE_dstedc_work(
        openblas.LAPACK_COL_MAJOR,
        (byte) 'I',
        size,
        none,
        none,
        none,
        size,
        answer,
        -1,
        new int[1],
        -1);

    assertThat((double) Workspace.ofEigen(size)).isEqualTo(answer[0]);
    assertThatThrownBy(() -> Workspace.ofEigen(size + 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("46339×46339");
  }

  @ParameterizedTest
  @CsvSource({"26753, 26753", "60000, 23169", "23169, 60000"})
  void anSvdIsRefusedJustWhereLapacksCountWouldOverflow(int rows, int columns) {
    int rank = Math.min(rows, columns);
    openblas.LAPACKE_dgesdd_work(
        openblas.LAPACK_COL_MAJOR,
        (byte) 'S',
        rows,
        columns,
        none,
        rows,
        none,
        none,
        rows,
        none,
        rank,
        answer,
        -1,
        new int[1]);

    Workspace.checkSvd(rows, columns);
    assertThat(answer[0]).isBetween(0.9999 * Integer.MAX_VALUE, 1.0 * Integer.MAX_VALUE);
    assertThatThrownBy(() -> Workspace.checkSvd(rows + 1, columns + 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("tiles");
  }
}
