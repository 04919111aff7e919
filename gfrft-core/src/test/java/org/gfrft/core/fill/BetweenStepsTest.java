package org.gfrft.core.fill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gaps in rows that share a step with others. */
class BetweenStepsTest {
  /** Hours, and after every twentieth one a row that is off the schedule. */
  private static final double[] HOURS =
      IntStream.range(0, 480)
          .boxed()
          .flatMapToDouble(t -> t % 20 == 7 ? DoubleStream.of(t, t + 0.3) : DoubleStream.of(t))
          .toArray();

  private static FilledTable filled(Matrix truth, double fraction) {
    return Filling.of(
            Tables.without(
                truth,
                (t, i) -> i == 0 && HOURS[t] == 20 * Math.floor(HOURS[t] / 20) + 7 + fraction))
        .times(DoubleStream.of(HOURS).map(hour -> Plant.HOUR * hour).toArray())
        .day(Plant.DAY)
        .fill();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void aTwinInTheSameRowTellsWhatTheRowsAroundCannot(double fraction) {
    Random random = new Random(1);
    double[] shared = DoubleStream.generate(random::nextGaussian).limit(HOURS.length).toArray();
    Matrix truth =
        Matrix.of(
            HOURS.length,
            2,
            (t, i) -> (i == 0 ? 3 : -700) * (shared[t] + 0.02 * random.nextGaussian()));

    FilledTable filled = filled(truth, fraction);

    assertThat(Tables.error(filled, truth)).isLessThan(0.2);
    assertThat(Tables.coverage(filled, truth)).isGreaterThan(0.75);
  }

  @Test
  void aLoneSensorsGapLiesOnTheLineAtItsOwnTime() {
    Matrix truth = Matrix.of(HOURS.length, 1, (t, i) -> Math.abs(HOURS[t] % 40 - 20));

    assertThat(Tables.error(filled(truth, 0.3), truth)).isLessThan(1e-9);
  }
}
