package org.gfrft.core.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.core.Examples.ALGEBRA;

import java.util.Random;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.core.Examples;
import org.junit.jupiter.api.Test;

class ImputationTest {
  private static final double GAP = Double.NaN;

  private static Matrix draws(Matrix history, double... row) {
    return new PastReadings(history, 0, ALGEBRA)
        .imputation()
        .complete(Matrix.of(4000, row.length, (i, node) -> row[node]), new Random(1));
  }

  /** With x standard and y = 10 + 3x + 4e, y given x = 2 is normal about 16, with deviation 4. */
  @Test
  void aDrawHasTheConditionalMeanAndDeviation() {
    Matrix normal = Examples.random(20_000, 2, 2);
    Matrix history =
        Matrix.of(
            normal.rows(),
            3,
            (i, node) ->
                node == 0
                    ? normal.get(i, 0)
                    : node == 1 ? 10 + 3 * normal.get(i, 0) + 4 * normal.get(i, 1) : 7);

    Matrix drawn = draws(history, 2, GAP, GAP);
    Matrix blank = draws(history, GAP, GAP, GAP);

    assertThat(drawn.column(0)).containsOnly(2);
    assertThat(Vectors.mean(drawn.column(1))).isCloseTo(16, within(0.25));
    assertThat(Observed.deviation(drawn.column(1))).isCloseTo(4, within(0.2));
    assertThat(drawn.column(2)).as("a constant sensor").containsOnly(7);
    assertThat(Observed.deviation(blank.column(1))).isCloseTo(5, within(0.2));
    assertThat(Vectors.dot(blank.column(0), blank.column(1)) / blank.rows())
        .isCloseTo(3, within(0.6));
  }

  /** Five rows of 40 nodes fit any row exactly, which must not pass for knowledge. */
  @Test
  void aShortHistoryStillLeavesMostOfTheVariance() {
    Matrix history = Examples.random(5, 40, 4);
    double[] row = history.row(0);
    row[0] = GAP;

    assertThat(Observed.deviation(draws(history, row).column(0)))
        .isGreaterThan(0.7 * Observed.deviation(history.column(0)));
  }
}
