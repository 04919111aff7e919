package org.gfrft.core.fill.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.fill.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineTest {
  private static final double HOUR = 3600;
  private static final OptionalDouble DAY = OptionalDouble.of(24 * HOUR);

  private static double[] times(int count, IntToDoubleFunction time) {
    return IntStream.range(0, count).mapToDouble(time).toArray();
  }

  private static Matrix full(double[] times) {
    return Matrix.of(times.length, 1, (row, i) -> row);
  }

  private static Timeline timeline(double[] times, int cycle) {
    double usual = Intervals.usual(times, full(times), OptionalDouble.empty());
    return Timeline.of(times, Clock.of(times, usual, usual, cycle));
  }

  private static int[] steps(double... times) {
    return IntStream.range(0, times.length).map(timeline(times, 1)::stepOf).toArray();
  }

  @Test
  void aLongBreakIsShortenedByWholeCycles() {
    double[] times = times(100, i -> i < 50 ? i : 10_007 + i);
    Timeline timeline = timeline(times, 24);

    assertThat(timeline.steps()).isLessThan(200);
    assertThat(timeline.stepOf(50) % 24).isEqualTo(10_057 % 24);
    assertThat(timeline.keeps(24)).isTrue();
    assertThat(timeline(times, 1).keeps(24)).isFalse();
  }

  @Test
  void sortsRowsLeavesRoomForSkippedOnesAndJoinsThoseOfOneTime() {
    assertThat(steps(600, 0, 301, 1500, 1800, 1800, 2100)).containsExactly(2, 0, 1, 5, 6, 6, 7);
  }

  @Test
  void stampsThatMostlyRepeatGiveOnlyTheOrder() {
    assertThat(steps(9, 9, 9, 1, 1, 1)).containsExactly(3, 4, 5, 0, 1, 2);
  }

  @Test
  void manyLongBreaksAtMostDoubleTheTable() {
    double[] times = times(900, i -> i % 3 + 1e6 * (i - i % 3));

    assertThat(timeline(times, 1).steps()).isBetween(901, 2 * 900 + Timeline.LONGEST_BREAK);
  }

  @Test
  void rowsOffTheScheduleMoveNoOtherAndGiveWayToThePunctualOnes() {
    Random random = new Random(1);
    double[] times = times(540, i -> HOUR * (i < 500 ? i : 498 * random.nextDouble()));
    Timeline timeline = timeline(times, 24);

    assertThat(timeline.series(full(times)).row(0)).isEqualTo(times(500, i -> i));
  }

  @Test
  void lateStampsDoNotAddUp() {
    Random random = new Random(1);
    double[] times = times(20_000, i -> HOUR * i + random.nextInt(600));

    assertThat(steps(times)).isEqualTo(Tables.range(0, 20_000));
    assertThat(Intervals.usual(times, full(times), DAY)).isEqualTo(HOUR);
  }

  @Test
  void aScheduleThatMovesByHalfAStepStillHasOneRowOnEachStep() {
    Random random = new Random(1);
    double[] times = times(600, i -> HOUR * (i < 400 ? i : i + 0.5) + random.nextInt(20));

    assertThat(timeline(times, 1).sharesSteps()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 40})
  void sensorsWithARowEachAreReadAtTheIntervalOfTheirRounds(int sensors) {
    Random random = new Random(1);
    for (int apart : new int[] {0, 14}) {
      double[] times =
          times(
              100 * sensors + 1,
              row ->
                  HOUR * Math.floorDiv(row, sensors)
                      + apart * (row % sensors + random.nextDouble()));
      Matrix rows =
          Matrix.of(
              times.length,
              sensors,
              (row, i) -> row % sensors == i && random.nextDouble() < 0.8 ? row : Double.NaN);

      assertThat(Intervals.usual(times, rows, DAY)).isEqualTo(HOUR);
    }
  }

  @Test
  void emptyRowsBetweenTheReadingsKeepTheirInterval() {
    double[] times = times(200, i -> HOUR * i / 4);
    Matrix rows = Matrix.of(200, 2, (row, i) -> row % 4 == 0 ? row : Double.NaN);

    assertThat(Intervals.usual(times, rows, DAY)).isEqualTo(HOUR / 4);
  }

  @Test
  void interpolationFollowsTheTrueTimes() {
    Matrix table = Matrix.wrap(4, 1, new double[] {0, Double.NaN, 40, Double.NaN});
    Filling filling =
        Filling.of(table).times(new double[] {0, 8, 20, 30}).fillers(Choice.of("interpolation"));

    assertThat(filling.fill().values().column(0))
        .containsExactly(new double[] {0, 16, 40, 40}, within(1e-12));
  }

  @Test
  void aGapInARowOffTheScheduleLiesBetweenTheReadingsAroundItsOwnTime() {
    double[] times = times(12, i -> i == 10 ? 3.25 : i == 11 ? 6.6 : i);
    Matrix table = Matrix.of(12, 1, (row, i) -> row >= 10 ? Double.NaN : row * row);

    FilledTable filled = Filling.of(table).times(times).fill();

    assertThat(filled.values().get(10, 0)).isCloseTo(9 + 0.25 * 7, within(1e-9));
    assertThat(filled.values().get(11, 0)).isCloseTo(36 + 0.6 * 13, within(1e-9));
    assertThat(filled.deviations().get(10, 0)).isPositive();
  }
}
