package org.gfrft.core.fill.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.fill.Plant;
import org.gfrft.core.fill.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Meters that are reset, that pause, or that were no meters after all. */
class CountersTest {
  /** Returns a meter that rises by 2 to 3 a row, and starts from 0 again every so many rows. */
  private static Matrix meter(int rows, int resetEvery) {
    double[] totals = new Random(1).doubles(rows, 2, 3).toArray();
    for (int t = 1; t < rows; t++) {
      totals[t] += t % resetEvery == 0 ? 0 : totals[t - 1];
    }
    return Matrix.ofRows(totals).transpose();
  }

  @Test
  void aGapWithAResetHasABandThatHoldsBothLevels() {
    Matrix truth = meter(400, 200);

    FilledTable filled = Plant.filling(Tables.without(truth, (t, i) -> t >= 196 && t < 206)).fill();

    assertThat(Tables.coverage(filled, truth)).isEqualTo(1);
    assertThat(filled.values().get(196, 0)).isCloseTo(truth.get(196, 0), within(3.0));
    assertThat(filled.values().get(205, 0)).isCloseTo(truth.get(205, 0), within(3.0));
  }

  @Test
  void aDailyTotalIsFilledAcrossItsResetsByItsCycle() {
    Matrix truth = meter(12 * 96, 96);
    Matrix holed = Tables.without(truth, (t, i) -> t >= 500 && t < 620);

    FilledTable filled =
        Filling.of(holed).times(Plant.hours(0, truth.rows())).day(96 * Plant.HOUR).fill();

    assertThat(Tables.error(filled, truth))
        .isLessThan(0.2 * Tables.error(Tables.interpolated(holed, true), holed, truth));
  }

  @Test
  void aMeterRunsOnThroughABreakInTheRows() {
    int[] kept = IntStream.range(0, 1000).filter(t -> t < 300 || t >= 600).toArray();
    Matrix truth = meter(1000, 1000).selectRows(kept);

    FilledTable filled =
        Filling.of(Tables.without(truth, (t, i) -> t >= 297 && t < 303))
            .times(Arrays.stream(kept).mapToDouble(t -> Plant.HOUR * t).toArray())
            .day(Plant.DAY)
            .fill();

    assertThat(Tables.error(filled, truth)).isLessThan(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void aFeedIgnoresTheReadingOfARowStampedYearsAhead(int lag) {
    Matrix all = meter(600, 600);
    Matrix truth = Tables.rows(all, 400, 600);
    double[] times = Plant.hours(400, 600);
    times[30] += 18 * 365 * Plant.DAY;

    FilledTable filled =
        Plant.filling(Tables.rows(all, 0, 400))
            .store()
            .withLag(lag)
            .fill(Tables.without(truth, (t, i) -> t > 40 && t % 10 == 5), times);

    assertThat(Tables.error(filled, truth)).isLessThan(0.5);
  }

  @Test
  void aSensorStoredWhileItOnlyRoseIsFollowedDownAgain() {
    Matrix all = Matrix.of(90, 1, (t, i) -> 15 - 5 * Math.cos(Math.PI * t / 48));
    Matrix truth = Tables.rows(all, 45, 90);
    Matrix holed = Tables.without(truth, (t, i) -> t >= 15 && t < 25);

    FilledTable filled = Filling.of(Tables.rows(all, 5, 45)).store().fill(holed);

    assertThat(Tables.error(filled, truth))
        .isLessThan(1.01 * Tables.error(Tables.interpolated(holed, true), holed, truth));
  }
}
