package org.gfrft.core.fill.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Filling;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private static Timeline timeline(double[] times) {
    return Timeline.of(times, Timeline.usualInterval(times), 1);
  }

  @Test
  void aLongBreakIsShortenedByWholeCycles() {
    double[] times = IntStream.range(0, 100).mapToDouble(i -> i < 50 ? i : 10_007 + i).toArray();
    Timeline timeline = Timeline.of(times, 1, 24);
    assertThat(timeline.steps()).isLessThan(200);
    assertThat(timeline.stepsFrom(50)[0] % 24).isEqualTo(10_057 % 24);
    assertThat(timeline.keeps(24)).isTrue();
    assertThat(timeline(times).keeps(24)).isFalse();
  }

  @Test
  void sortsRowsAndLeavesRoomForSkippedOnes() {
    Timeline timeline = timeline(new double[] {600, 0, 301, 1500, 1800, 1800, 2100});
    assertThat(timeline.stepsFrom(0)).containsExactly(2, 0, 1, 5, 6, 7, 8);
  }

  @Test
  void stampsThatMostlyRepeatGiveOnlyTheOrder() {
    assertThat(timeline(new double[] {9, 9, 9, 1, 1, 1}).stepsFrom(0))
        .containsExactly(3, 4, 5, 0, 1, 2);
  }

  @Test
  void manyLongBreaksAtMostDoubleTheTable() {
    double[] times = IntStream.range(0, 900).mapToDouble(i -> i % 3 + 1e6 * (i - i % 3)).toArray();
    assertThat(timeline(times).steps()).isBetween(901, 2 * 900 + Timeline.LONGEST_BREAK);
  }

  @Test
  void interpolationFollowsTheTrueTimes() {
    Matrix table = Matrix.wrap(4, 1, new double[] {0, Double.NaN, 40, Double.NaN});
    Filling filling =
        Filling.of(table).times(new double[] {0, 8, 20, 30}).fillers(Choice.of("interpolation"));
    assertThat(filling.fill().values().column(0))
        .containsExactly(new double[] {0, 16, 40, 40}, within(1e-12));
  }
}
