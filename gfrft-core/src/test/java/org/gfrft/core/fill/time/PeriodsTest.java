package org.gfrft.core.fill.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.Test;

class PeriodsTest {
  private static List<Integer> found(Matrix table) {
    Matrix series = table.transpose();
    return Periodogram.shown(series, Periods.ofReadings(series), true);
  }

  @Test
  void findsACycleUnderNoiseWithMostCellsMissing() {
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      Matrix table =
          Matrix.of(
              2000,
              12,
              (t, i) ->
                  random.nextDouble() < 0.8
                      ? Double.NaN
                      : Math.exp(2 * Math.sin(2 * Math.PI * t / 97 + i)) + random.nextGaussian());
      assertThat(found(table)).first().isEqualTo(97);
    }
  }

  @Test
  void findsAWeekOnARisingLevel() {
    Matrix table =
        Matrix.of(
            24 * 21,
            3,
            (t, i) ->
                0.05 * t + (t / 24 % 7 > 4 ? 0.3 : 1) * (2 + Math.sin(2 * Math.PI * t / 24 + i)));
    assertThat(found(table)).containsExactly(24, 168);
  }

  @Test
  void findsNoneInNoise() {
    Random random = new Random(1);
    assertThat(found(Matrix.of(500, 8, (t, i) -> random.nextGaussian()))).isEmpty();
  }

  @Test
  void theCalendarGivesTheCyclesThatOccurTwice() {
    IntFunction<double[]> hours =
        count -> IntStream.range(0, count).mapToDouble(h -> 3600.0 * h).toArray();
    assertThat(Periods.ofCalendar(hours.apply(47), 3600, 86_400)).isEmpty();
    assertThat(Periods.ofCalendar(hours.apply(48), 3600, 86_400)).containsExactly(24);
    assertThat(Periods.ofCalendar(hours.apply(400), 3600, 86_400)).containsExactly(24, 168);
    assertThat(Periods.ofCalendar(hours.apply(400), 3600, 3600)).containsExactly(7);
  }
}
