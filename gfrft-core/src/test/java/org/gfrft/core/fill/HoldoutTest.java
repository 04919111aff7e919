package org.gfrft.core.fill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.Test;

class HoldoutTest {
  private static final int STEPS = 400;
  private static final Matrix WHOLE = Tables.field(STEPS, 30, 1).transpose();

  private static Holdout holdout(BiPredicate<Integer, Integer> gap) {
    return new Holdout(Tables.without(WHOLE, gap), Tables.range(0, STEPS), 0);
  }

  private static long hidden(Holdout holdout, int sensor) {
    return IntStream.range(0, STEPS).filter(t -> holdout.hides(sensor, t)).count();
  }

  @Test
  void anOutageMovesAsOneAndKeepsItsSensors() {
    Holdout holdout = holdout((sensor, t) -> sensor < 3 && t >= 380);
    assertThat(hidden(holdout, 0)).isBetween(76L, 96L);
    for (int t = 1; t < 379; t++) {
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
  void leavesTheHistoryAlone() {
    Holdout holdout = new Holdout(Tables.scattered(WHOLE, 0.2), Tables.range(300, STEPS), 0);
    assertThat(Arrays.stream(holdout.steps(STEPS))).isNotEmpty().allMatch(step -> step >= 300);
  }
}
