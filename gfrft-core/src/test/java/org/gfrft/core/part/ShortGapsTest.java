package org.gfrft.core.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.core.Examples.ALGEBRA;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.Examples;
import org.junit.jupiter.api.Test;

class ShortGapsTest {
  private static final int ROWS = 100;

  /** Node 0 is a ramp with gaps, whose steps are all 2; node 1 is never read. */
  private static Matrix closed(IntPredicate isGap) {
    Matrix ramp =
        Matrix.of(ROWS, 2, (row, node) -> node == 1 || isGap.test(row) ? Double.NaN : 2.0 * row);
    return ShortGaps.closed(ramp, IntStream.rangeClosed(0, ROWS - 4).toArray(), 4, ALGEBRA);
  }

  @Test
  void shortGapsCloseAtBothEndsAndBetweenButALongOneStays() {
    IntPredicate isLong = row -> row >= 60 && row < 73;

    Matrix closed =
        closed(row -> row < 3 || (row >= 20 && row < 32) || isLong.test(row) || row > 97);

    for (int row = 0; row < ROWS; row++) {
      assertThat(closed.get(row, 0))
          .isCloseTo(isLong.test(row) ? Double.NaN : 2.0 * row, within(1e-9));
      assertThat(closed.get(row, 1)).isNaN();
    }
  }

  @Test
  void aNodeThatWouldKeepNoBlockGetsStraightLines() {
    assertThat(closed(row -> row % 33 != 0).column(0))
        .containsExactly(
            IntStream.range(0, ROWS).mapToDouble(row -> 2.0 * row).toArray(), within(1e-9));
  }

  @Test
  void aNodeThatWasInstalledLateKeepsTheGapBeforeThat() {
    assertThat(Observed.counts(closed(row -> row < ROWS - 5))).containsExactly(5, 0);
  }

  /** A walk of unit steps, read every other row, has steps of √2 between readings. */
  @Test
  void rowsThatAreNeverReadVaryAsARandomWalkDoes() {
    double[] walk = Examples.random(1, 4001, 1).row(0);
    Arrays.parallelPrefix(walk, Double::sum);
    Matrix halved = Matrix.of(walk.length, 1, (row, node) -> row % 2 == 0 ? walk[row] : Double.NaN);

    double[] closed = ShortGaps.closed(halved, new int[] {0}, 4, ALGEBRA).column(0);

    double[] steps =
        IntStream.range(1, closed.length)
            .mapToDouble(row -> closed[row] - closed[row - 1])
            .toArray();
    assertThat(Observed.deviation(steps)).isCloseTo(1, within(0.06));
  }
}
