package org.gfrft.core.fill.blend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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
                    new GapEstimates(values, new double[] {1, 1, 1}),
                    0))
        .toList();
  }

  private static BlendedEstimate estimate(
      Calibration calibration, int kind, double first, double second) {
    return calibration.apply(
        0, kind, new GapEstimates(new double[] {first, second, -7}, new double[] {1, 1, 1}), ONE);
  }

  @Test
  void findsTheBestBlendAndTheTrueDeviationOfEachKind() {
    // Variances of 4 and 16 blend best at 4 / (4 + 16), leaving 3.2.
    List<HiddenReading> both =
        Stream.concat(hidden(0, 2, 4).stream(), hidden(1, 40, 20).stream()).toList();
    Calibration calibration = Calibration.fit(both, TWO, Statistic.MEDIAN, ONE);

    assertThat(estimate(calibration, 0, 0, 1).value()).isCloseTo(0.2, within(0.01));
    assertThat(estimate(calibration, 0, 0, 1).deviation())
        .isCloseTo(Math.sqrt(3.2), withinPercentage(3));
    assertThat(estimate(calibration, 1, 0, 1).value()).isCloseTo(0.8, within(0.01));
    assertThat(estimate(calibration, 1, 0, 1).deviation())
        .isCloseTo(Math.sqrt(320), withinPercentage(3));
  }

  /** Returns one sensor's readings of 0, with two estimators' errors and deviations of 1. */
  private List<HiddenReading> ofSensor(int sensor, int count, double first, double second) {
    return IntStream.range(0, count)
        .mapToObj(
            n -> {
              double[] values = {
                first * random.nextGaussian(),
                second * random.nextGaussian(),
                100 * (first + second)
              };
              return new HiddenReading(
                  0,
                  sensor,
                  0,
                  100L * n + sensor,
                  true,
                  new GapEstimates(values, new double[] {1, 1, 1}),
                  0);
            })
        .toList();
  }

  @Test
  void aSensorDepartsFromTheOthersAsFarAsItsReadingsCallForWhateverItsUnit() {
    // Sensor 0 has errors a million times as large, and the estimators are the other way round.
    List<HiddenReading> hidden = new ArrayList<>(ofSensor(0, 300, 1e7, 1e6));
    IntStream.range(1, 8).forEach(sensor -> hidden.addAll(ofSensor(sensor, 300, 1, 10)));
    Collections.shuffle(hidden, random);
    Sensors eight = new Sensors(ValueRange.ANY, Collections.nCopies(8, ANY), ANY);
    GapEstimates apart = new GapEstimates(new double[] {0, 1, 0}, new double[] {1, 1, 1});

    Calibration calibration = Calibration.fit(hidden, TWO, Statistic.MEDIAN, eight);

    assertThat(calibration.apply(0, 0, apart, eight).value()).isGreaterThan(0.94);
    assertThat(calibration.apply(3, 0, apart, eight).value()).isLessThan(0.06);
    assertThat(calibration.apply(0, 0, apart, eight).deviation())
        .isCloseTo(1e6, withinPercentage(30));
    assertThat(calibration.apply(3, 0, apart, eight).deviation())
        .isCloseTo(1, withinPercentage(30));
  }

  @Test
  void aKindWithoutReadingsTakesTheNearerOnesWeightsButNoNarrowerBand() {
    List<HiddenReading> both =
        Stream.concat(hidden(0, 0.1, 9).stream(), hidden(1, 9, 0.1).stream()).toList();

    BlendedEstimate far = estimate(Calibration.fit(both, TWO, Statistic.MEDIAN, ONE), 3, 0, 1);

    assertThat(far.value()).isCloseTo(1, within(0.01));
    assertThat(far.deviation()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aFewReadingsTuneNothing() {
    Calibration calibration =
        Calibration.fit(hidden(0, 2, 40).subList(0, 5), TWO, Statistic.MEDIAN, ONE);
    assertThat(estimate(calibration, 0, 0, 1)).isEqualTo(new BlendedEstimate(0.5, 1));
  }

  @Test
  void aGapWithoutAnOpinionGoesToTheOthersAndThenToTheLastResort() {
    Calibration calibration = Calibration.fit(hidden(0, 2, 4), TWO, Statistic.MEDIAN, ONE);
    assertThat(estimate(calibration, 0, Double.NaN, 1).value()).isEqualTo(1);
    assertThat(estimate(calibration, 0, Double.NaN, Double.NaN).value()).isEqualTo(-7);
  }
}
