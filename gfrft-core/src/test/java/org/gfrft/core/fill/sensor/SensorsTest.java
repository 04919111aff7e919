package org.gfrft.core.fill.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Hiding;
import org.gfrft.core.fill.Plant;
import org.gfrft.core.fill.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a sensor's readings show holds for its estimates. */
class SensorsTest {
  private static Sensor described(double[] readings) {
    return Sensor.of(readings, true);
  }

  private static double[] series(Plant.Kind kind) {
    return new Plant(480, 1).series(kind);
  }

  @Test
  void findsWhereReadingsPileUp() {
    Sensor solar = described(series(Plant.Kind.SOLAR));
    Sensor humidity = described(series(Plant.Kind.HUMIDITY));

    assertThat(List.of(solar.floor(), solar.lowRest(), solar.ceiling()))
        .containsExactly(-2.5, -2.5, Sensor.NONE);
    assertThat(List.of(humidity.floor(), humidity.highRest(), humidity.ceiling()))
        .containsExactly(-Sensor.NONE, 100.0, 100.0);
  }

  @Test
  void neitherASineNorWholeDegreesHaveAFloor() {
    double[] sine = IntStream.range(0, 1000).mapToDouble(t -> Math.sin(0.1 * t)).toArray();
    double[] degrees = Arrays.stream(series(Plant.Kind.TEMPERATURE)).map(Math::rint).toArray();

    for (double[] readings : List.of(sine, degrees)) {
      assertThat(Sensor.isSet(described(readings).floor())).isFalse();
      assertThat(Sensor.isSet(described(readings).ceiling())).isFalse();
    }
  }

  @Test
  void tellsCountersFromWalksEvenAcrossAReset() {
    double[] meter = series(Plant.Kind.METER);

    assertThat(described(meter).direction()).isEqualTo(1);
    assertThat(described(Vectors.scaled(meter, -1)).direction()).isEqualTo(-1);
    assertThat(described(Arrays.stream(meter).map(total -> total % 250).toArray()).direction())
        .isEqualTo(1);
    assertThat(described(series(Plant.Kind.WALK)).direction()).isZero();
    assertThat(described(series(Plant.Kind.TANK)).direction()).isZero();
    assertThat(Sensor.of(meter, false).direction()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05})
  void solarPowerRestsAllNight(double noise) {
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      Matrix truth =
          Tables.changed(
              new Plant(480, seed).table(Plant.Kind.SOLAR),
              0,
              (t, x) -> x + noise * random.nextGaussian());
      Matrix holed = Tables.without(truth, (t, i) -> t >= 300 && t < 348);
      Filling filling = Plant.filling(holed);

      for (FilledTable filled :
          List.of(filling.fill(), filling.store().fill(holed, Plant.hours(0, 480)))) {
        for (int t = 300; t < 348; t++) {
          if (Plant.sun(t) == 0) {
            assertThat(filled.values().get(t, 0))
                .as("seed %d, hour %d", seed, t)
                .isCloseTo(-2.5, within(noise));
          }
          assertThat(filled.lower().get(t, 0)).isGreaterThanOrEqualTo(-2.5 - 5 * noise);
        }
      }
    }
  }

  @Test
  void aSpringIsNotDriedUpByTheStreamsBesideIt() {
    Plant plant = new Plant(400, 1);
    Matrix streams =
        plant.table(Plant.Kind.RAIN, Plant.Kind.RAIN, Plant.Kind.RAIN, Plant.Kind.NOISE);
    Matrix holed = plant.holed(streams.scaleColumns(100, 100, 100, 1), Plant.Loss.CELLS);

    FilledTable filled = Plant.filling(holed).fill();

    assertThat(Arrays.stream(filled.values().column(3)))
        .allMatch(flow -> Math.abs(flow - 0.4) < 0.05);
    assertThat(
            Tables.meanInGaps(
                holed.selectColumns(0), (t, i) -> filled.values().get(t, 0) == 0 ? 1 : 0))
        .isGreaterThan(0.6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aMeterRunsOneWayAndKeepsItsDailyPace(int direction) {
    Matrix truth = new Plant(480, 2).table(Plant.Kind.METER).times(direction);
    Matrix holed = Tables.without(truth, (t, i) -> t < 15 || (t >= 300 && t < 330) || t >= 456);
    Filling filling = Plant.filling(holed);
    double daily = Math.abs(truth.get(479, 0) - truth.get(0, 0)) / 20;

    for (FilledTable filled :
        List.of(filling.fill(), filling.store().fill(holed, Plant.hours(0, 480)))) {
      assertThat(filled.values().times(direction).column(0)).isSorted();
      assertThat(filled.values().column(0)).containsExactly(truth.column(0), within(daily / 3));
      assertThat(Tables.error(filled, truth))
          .isLessThan(0.3 * Tables.error(Tables.interpolated(holed, true), holed, truth));
    }
  }

  @Test
  void aCountersIncrementsAreScaledToMeetTheReadingAfterTheGap() {
    Sensors meter = Sensors.of(Matrix.of(1, 20, (i, t) -> t), ValueRange.ANY, true);
    Matrix series = Matrix.ofRows(new double[] {10, Double.NaN, Double.NaN, 22, Double.NaN});
    Estimates increments =
        new Estimates(Matrix.ofRows(new double[] {0, 1, -5, 3, 2}), Matrix.of(1, 5, (i, t) -> 1));

    Estimates totals = Counters.totals(series, new double[] {0, 1, 2, 3, 4}, increments, meter);

    assertThat(totals.values().selectColumns(1, 2, 4).row(0)).containsExactly(13, 13, 24);
    // A Brownian bridge of three steps, and then a free step.
    assertThat(totals.deviations().selectColumns(1, 2, 4).row(0))
        .containsExactly(new double[] {Math.sqrt(2.0 / 3), Math.sqrt(2.0 / 3), 1}, within(1e-12));
  }

  @Test
  void aChannelNeverReadStaysEmptyAmongUnlikeColumnsOnly() {
    Plant plant = new Plant(100, 1);
    Matrix rooms =
        plant.table(Plant.Kind.TEMPERATURE, Plant.Kind.TEMPERATURE, Plant.Kind.TEMPERATURE);
    Matrix holed = Tables.without(rooms, (t, i) -> i == 1 || (i == 0 && t == 50));
    Matrix unlike = Tables.changed(holed, 2, (t, x) -> 101_000 + 20 * x);
    Filling filling = Filling.of(unlike).range(0, Double.POSITIVE_INFINITY);

    for (FilledTable filled : List.of(filling.fill(), filling.store().fill(unlike))) {
      assertThat(Observed.counts(filled.values())).containsExactly(100, 0, 100);
      assertThat(Observed.counts(filled.deviations())).containsExactly(100, 0, 100);
      assertThat(filled.leftEmpty()).isEqualTo(100);
      assertThat(filled.notes())
          .anyMatch(note -> note.contains("left empty") && note.contains("1"));
    }
    assertThat(Tables.error(Filling.of(holed).fill(), rooms)).isLessThan(0.4);
    assertThat(Gfrft.of(Tables.ring(3, 0)).filling(unlike).fill().leftEmpty()).isZero();
  }

  @Test
  void hiddenSensorsAreStillScoredAmongUnlikeColumns() {
    Matrix unlike =
        new Plant(60, 1).table(Plant.Kind.TEMPERATURE, Plant.Kind.SOLAR, Plant.Kind.NOISE);

    assertThat(
            Filling.of(unlike)
                .comparison()
                .withDefault()
                .hiding(Hiding.SENSORS, 0.34)
                .get(0)
                .cells())
        .isEqualTo(60);
  }

  @Test
  void aVariogramSplitsNoiseFromDrift() {
    Random random = new Random(1);
    double[] level = {0};
    double[] values =
        IntStream.range(0, 50_000)
            .mapToDouble(t -> (level[0] += 2 * random.nextGaussian()) + 3 * random.nextGaussian())
            .toArray();

    Variogram variogram = Variogram.of(values, 1, ValueRange.ANY);

    assertThat(variogram.noise()).isCloseTo(9, withinPercentage(5));
    assertThat(variogram.rate()).isCloseTo(4, withinPercentage(10));
  }
}
