package org.gfrft.core.fill.blend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gfrft.core.fill.sensor.Sensor;
import org.gfrft.core.fill.sensor.Sensors;
import org.gfrft.core.fill.sensor.ValueRange;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private static final Sensor ANY = Sensor.plain(5, 1, -Sensor.NONE);
  private static final Sensors ONE = new Sensors(ValueRange.ANY, List.of(ANY), ANY);
  private static final boolean[] TWO = {true, true, false};
  private final Random random = new Random(1);

  /**
   * Readings of 5, and two estimators with independent normal errors that claim a deviation of 1.
   */
  private List<HiddenReading> hidden(int kind, double first, double second) {
    return Stream.generate(
            () ->
                new double[] {
                  5 + first * random.nextGaussian(), 5 + second * random.nextGaussian(), 0
                })
        .limit(10_000)
        .map(
            values ->
                new HiddenReading(
                    5,
                    0,
                    kind,
                    random.nextLong(),
                    true,
                    new Opinions(values, new double[] {1, 1, 1}),
                    0))
        .toList();
  }

  private static Guess guess(Calibration calibration, int kind, double first, double second) {
    return calibration.apply(
        0, kind, new Opinions(new double[] {first, second, -7}, new double[] {1, 1, 1}), ONE);
  }

  @Test
  void findsTheBestBlendAndTheTrueDeviationOfEachKind() {
    // Variances of 4 and 16 blend best at 4 / (4 + 16), leaving 3.2.
    List<HiddenReading> both =
        Stream.concat(hidden(0, 2, 4).stream(), hidden(1, 40, 20).stream()).toList();
    Calibration calibration = Calibration.fit(both, TWO, Statistic.MEDIAN, ONE);

    assertThat(guess(calibration, 0, 0, 1).value()).isCloseTo(0.2, within(0.01));
    assertThat(guess(calibration, 0, 0, 1).deviation())
        .isCloseTo(Math.sqrt(3.2), withinPercentage(3));
    assertThat(guess(calibration, 1, 0, 1).value()).isCloseTo(0.8, within(0.01));
    assertThat(guess(calibration, 1, 0, 1).deviation())
        .isCloseTo(Math.sqrt(320), withinPercentage(3));
  }

  @Test
  void aFewReadingsTuneNothing() {
    Calibration calibration =
        Calibration.fit(hidden(0, 2, 40).subList(0, 5), TWO, Statistic.MEDIAN, ONE);
    assertThat(guess(calibration, 0, 0, 1)).isEqualTo(new Guess(0.5, 1));
  }

  @Test
  void aGapWithoutAnOpinionGoesToTheOthersAndThenToTheLastResort() {
    Calibration calibration = Calibration.fit(hidden(0, 2, 4), TWO, Statistic.MEDIAN, ONE);
    assertThat(guess(calibration, 0, Double.NaN, 1).value()).isEqualTo(1);
    assertThat(guess(calibration, 0, Double.NaN, Double.NaN).value()).isEqualTo(-7);
  }
}
