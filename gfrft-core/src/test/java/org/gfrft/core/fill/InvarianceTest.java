package org.gfrft.core.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.Choice;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.Gfrft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A change of unit or of the time's origin changes only what it should. */
class InvarianceTest {
  private static final int ROWS = 96;
  private static final int SENSORS = 4;
  private static final Gfrft RING = Gfrft.of(Tables.ring(SENSORS, 0));

  /** The autoregression works in floats, and its solver stops at a tolerance. */
  private static final double ROUNDING = 2e-3;

  /** One way to fill, with some fillers or with the blend of all. */
  record Way(List<String> fillers, boolean stored) {
    FilledTable fill(Matrix holed, double origin) {
      double[] times = Arrays.stream(Plant.hours(0, ROWS)).map(time -> origin + time).toArray();
      Filling filling =
          RING.filling(holed)
              .times(times)
              .periods(24)
              .fillers(fillers.stream().map(Choice::of).toArray(Choice[]::new));
      return stored ? filling.store().fill(holed, times) : filling.fill();
    }
  }

  static Stream<Arguments> ways() {
    List<List<String>> fillers =
        List.of(
            List.of(),
            List.of("interpolation"),
            List.of("autoregression"),
            List.of("cycles"),
            List.of("kriging"));
    return fillers.stream()
        .flatMap(some -> Stream.of(new Way(some, false), new Way(some, true)))
        .flatMap(way -> IntStream.range(0, 2).mapToObj(seed -> Arguments.of(way, seed)));
  }

  private static Matrix holed(int seed) {
    Plant plant = new Plant(ROWS, seed);
    Matrix truth =
        seed == 0
            ? plant.table(
                Plant.Kind.TEMPERATURE, Plant.Kind.TEMPERATURE, Plant.Kind.SOLAR, Plant.Kind.WALK)
            : plant.table(
                Plant.Kind.HUMIDITY, Plant.Kind.METER, Plant.Kind.TEMPERATURE, Plant.Kind.NOISE);
    return plant.holed(truth, Plant.Loss.of(seed));
  }

  private static void assertSame(Matrix actual, Matrix expected, Matrix readings) {
    for (int i = 0; i < SENSORS; i++) {
      assertThat(actual.column(i))
          .as("sensor %d", i)
          .containsExactly(
              expected.column(i), within(ROUNDING * Observed.deviation(readings.column(i))));
    }
  }

  @ParameterizedTest
  @MethodSource("ways")
  void oneSensorsUnitChangesItsOwnEstimatesAloneAndInStep(Way way, int seed) {
    Matrix holed = holed(seed);
    FilledTable plain = way.fill(holed, 0);
    for (int sensor : new int[] {0, SENSORS - 1}) {
      double factor = sensor == 0 ? 1e4 : 1.8e-3;
      double offset = sensor == 0 ? 0 : 32;
      FilledTable other = way.fill(Tables.changed(holed, sensor, (t, x) -> offset + factor * x), 0);

      assertSame(
          Tables.changed(other.values(), sensor, (t, x) -> (x - offset) / factor),
          plain.values(),
          holed);
      assertSame(
          Tables.changed(other.deviations(), sensor, (t, x) -> x / factor),
          plain.deviations(),
          holed);
    }
  }

  @ParameterizedTest
  @MethodSource("ways")
  void theOriginOfTimeChangesNothing(Way way, int seed) {
    Matrix holed = holed(seed);
    FilledTable early = way.fill(holed, -1234);
    FilledTable late = way.fill(holed, 1.7e9 + 1801);

    assertThat(late.values()).isEqualTo(early.values());
    assertThat(late.deviations()).isEqualTo(early.deviations());
  }

  @Test
  void aColumnOfTheOtherSignLetsNoCountGoBelowZero() {
    Plant plant = new Plant(240, 1);
    Matrix truth = plant.table(Plant.Kind.VISITORS, Plant.Kind.RAIN, Plant.Kind.TEMPERATURE);

    FilledTable filled =
        Plant.filling(plant.holed(Tables.changed(truth, 2, (t, x) -> x - 15), Plant.Loss.BLOCKS))
            .fill();

    assertThat(Arrays.stream(filled.lower().selectColumns(0, 1).toArray()))
        .allMatch(end -> end >= 0);
  }

  @Test
  void aThermometerThatMissedTheOnlyFrostStillGetsIt() {
    Matrix mild =
        new Plant(240, 1)
            .table(Plant.Kind.TEMPERATURE, Plant.Kind.TEMPERATURE, Plant.Kind.TEMPERATURE);
    IntToDoubleFunction frost = t -> 20 * Math.exp(-Math.pow((t - 140) / 8.0, 2));
    Matrix truth = Matrix.of(240, 3, (t, i) -> mild.get(t, i) - frost.applyAsDouble(t));

    FilledTable filled =
        Plant.filling(Tables.without(truth, (t, i) -> i == 0 && Math.abs(t - 140) < 12)).fill();

    assertThat(truth.get(139, 0)).isLessThan(-5);
    assertThat(filled.values().get(139, 0)).isNegative();
    assertThat(filled.lower().get(139, 0)).isLessThan(filled.values().get(139, 0));
  }
}
