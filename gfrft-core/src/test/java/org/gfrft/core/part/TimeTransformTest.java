package org.gfrft.core.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gfrft.core.Examples.ALGEBRA;
import static org.gfrft.core.Examples.assertClose;
import static org.gfrft.core.Examples.random;

import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.core.algebra.Norms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTransformTest {
  /** Haar's transform of four rows. */
  private static final TimeTransform HAAR =
      new TimeTransform(
          Matrix.ofRows(
              new double[] {0.5, 0.5, 0.5, 0.5},
              new double[] {0.5, 0.5, -0.5, -0.5},
              new double[] {Math.sqrt(0.5), -Math.sqrt(0.5), 0, 0},
              new double[] {0, 0, Math.sqrt(0.5), -Math.sqrt(0.5)}));

  /** The wider table takes a batch for each block. */
  @ParameterizedTest
  @ValueSource(ints = {3, 140_000})
  void aBandIsAWeightedSumOfEachBlocksRowsAndTheRowsComeBack(int width) {
    Matrix table = random(9, width, 1);
    int[] starts = {0, 5};

    List<Matrix> bands = HAAR.bands(table, starts, ALGEBRA);
    double[][] rows = new double[9][];
    rows[4] = table.row(4);
    HAAR.restore(bands, starts, rows, ALGEBRA);

    Matrix last =
        Matrix.of(
            2,
            width,
            (block, j) ->
                (table.get(starts[block] + 2, j) - table.get(starts[block] + 3, j)) / Math.sqrt(2));
    assertThat(Norms.largestEntry(bands.get(3).minus(last))).isLessThan(1e-14);
    assertThat(Norms.largestEntry(Matrix.ofRows(rows).minus(table))).isLessThan(1e-14);
  }

  @Test
  void withoutBlocksTheOneBandIsTheChosenRows() {
    Matrix table = random(4, 3, 1);

    assertClose(
        TimeTransform.NONE.bands(table, new int[] {1, 3}, ALGEBRA).get(0),
        table.selectRows(1, 3),
        0);
    assertThat(HAAR.bands(table, new int[0], ALGEBRA))
        .hasSize(4)
        .allMatch(band -> band.rows() == 0);
  }
}
