package org.gfrft.core.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.Test;

class TimelineTest {
  @Test
  void sortsRowsAndLeavesRoomForSkippedOnes() {
    Timeline timeline = Timeline.of(new double[] {600, 0, 301, 1500, 1800, 1800, 2100});
    assertThat(timeline.stepsFrom(0)).containsExactly(2, 0, 1, 5, 6, 7, 8);
  }

  @Test
  void stampsThatMostlyRepeatGiveOnlyTheOrder() {
    assertThat(Timeline.of(new double[] {9, 9, 9, 1, 1, 1}).stepsFrom(0))
        .containsExactly(3, 4, 5, 0, 1, 2);
  }

  @Test
  void manyLongBreaksAtMostDoubleTheTable() {
    double[] times = IntStream.range(0, 900).mapToDouble(i -> i % 3 + 1e6 * (i - i % 3)).toArray();
    assertThat(Timeline.of(times).steps()).isBetween(901, 2 * 900 + Timeline.LONGEST_BREAK);
  }

  @Test
  void interpolationFollowsTheTrueTimes() {
    Timeline timeline = Timeline.of(new double[] {0, 8, 20, 30});
    Matrix series =
        timeline.series(Matrix.wrap(4, 1, new double[] {0, Double.NaN, 40, Double.NaN}));
    assertThat(Interpolation.inTime(series, timeline.times()).row(0))
        .containsExactly(new double[] {0, 16, 40, 40}, within(1e-12));
  }
}
