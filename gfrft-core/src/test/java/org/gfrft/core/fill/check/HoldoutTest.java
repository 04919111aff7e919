package org.gfrft.core.fill.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.fill.Tables;
import org.junit.jupiter.api.Test;

class HoldoutTest {
  private static final int STEPS = 400;
  private static final Matrix WHOLE = Tables.field(STEPS, 30, 1).transpose();

  private static Holdout holdout(BiPredicate<Integer, Integer> gap) {
    return holdout(Tables.without(WHOLE, gap), 0);
  }

  private static Holdout holdout(Matrix series, int firstStep) {
    return GapCopies.of(
        series,
        Tables.range(firstStep, STEPS),
        new GapCopies.Setting(true, Optional.empty(), 0),
        0);
  }

  private static long hidden(Holdout holdout, int sensor) {
    return IntStream.range(0, STEPS).filter(t -> holdout.hides(sensor, t)).count();
  }

  @Test
  void anOutageMovesAsOneAndKeepsItsSensors() {
    Holdout holdout = holdout((sensor, t) -> sensor < 3 && t >= 379 && t < 399);
    assertThat(hidden(holdout, 0)).isBetween(76L, 96L);
    for (int t = 1; t < 378; t++) {
      assertThat(holdout.hides(1, t)).isEqualTo(holdout.hides(0, t));
      assertThat(holdout.hides(3, t)).isFalse();
      if (holdout.hides(0, t)) {
        assertThat(holdout.hides(0, t - 1) || holdout.hides(0, t + 1)).isTrue();
        assertThat(holdout.remaining().get(0, t)).isNaN();
      }
    }
  }

  @Test
  void anUnseenSensorIsImitatedByHidingWholeSensors() {
    Holdout holdout = holdout((sensor, t) -> sensor == 7);
    assertThat(
            IntStream.range(0, 30).mapToLong(sensor -> hidden(holdout, sensor)).filter(n -> n > 0))
        .containsExactly(400L, 400L, 400L);
  }

  @Test
  void noReadingFollowsACopiedForecastClosely() {
    Holdout holdout = holdout((sensor, t) -> t >= STEPS - 4);
    int[] steps = holdout.steps(STEPS);
    assertThat(steps).hasSizeGreaterThan(12).endsWith(392, 393, 394, 395);
    Matrix remaining = holdout.remaining();
    for (int t : steps) {
      assertThat(holdout.forecasts(7, t)).isTrue();
      assertThat(Observed.values(Arrays.copyOfRange(remaining.row(7), t, Math.min(STEPS, t + 24))))
          .isEmpty();
    }
  }

  @Test
  void aHoleInAMapIsImitatedByPatches() {
    Matrix map = Matrix.of(2000, 1, (node, t) -> node < 200 ? Double.NaN : 1);
    Holdout holdout =
        GapCopies.of(
            map,
            new int[] {0},
            new GapCopies.Setting(true, Optional.of(Tables.ring(2000, 0)), 0),
            0);
    int[] hops = new UnreadRegions(holdout.remaining(), Optional.of(Tables.ring(2000, 0))).hops();
    assertThat(IntStream.range(200, 2000).filter(node -> hops[node] > 0)).hasSize(180);
    assertThat(IntStream.range(200, 2000).filter(node -> hops[node] > 2).count()).isGreaterThan(90);
  }

  @Test
  void aLongGapAmongManyShortOnesIsCopiedToo() {
    Random random = new Random(1);
    Holdout holdout =
        holdout((sensor, t) -> sensor == 4 ? t >= 100 && t < 120 : random.nextDouble() < 0.4);

    assertThat(hidden(holdout, 4)).isGreaterThanOrEqualTo(60);
  }

  @Test
  void leavesTheHistoryAlone() {
    Holdout holdout = holdout(Tables.scattered(WHOLE, 0.2), 300);
    assertThat(Arrays.stream(holdout.steps(STEPS))).isNotEmpty().allMatch(step -> step >= 300);
  }
}
