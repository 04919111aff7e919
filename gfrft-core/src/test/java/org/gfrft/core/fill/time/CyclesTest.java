package org.gfrft.core.fill.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.Choice;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.algebra.Statistics;
import org.gfrft.core.fill.Plant;
import org.gfrft.core.fill.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cycles as a user meets them: found where they are, and kept in phase by the time itself. */
class CyclesTest {
  private static final double YEAR = 365.2425;

  private static List<Integer> reported(Matrix table, Optional<double[]> times) {
    Past none = Past.of(table.selectRows(), Optional.empty(), table, times);
    return new FillSchedule(times, OptionalDouble.of(Plant.DAY), Optional.empty(), false)
        .steps(none, table)
        .reported();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void driftAndNoiseHaveNone(boolean dated) {
    int found = 0;
    for (int seed = 0; seed < 60; seed++) {
      int rows = 100 + 20 * seed;
      Plant plant = new Plant(rows, seed);
      Matrix table =
          switch (seed % 4) {
            case 0 ->
                Matrix.ofRows(plant.drift(0.97), plant.drift(0.97), plant.drift(0.8)).transpose();
            case 1 -> plant.table(Plant.Kind.WALK, Plant.Kind.NOISE);
            case 2 -> plant.table(Plant.Kind.TANK);
            default -> plant.table(Plant.Kind.RAIN, Plant.Kind.SETPOINT);
          };
      Optional<double[]> times = Optional.of(Plant.hours(0, rows)).filter(any -> dated);
      found += reported(plant.holed(table, Plant.Loss.BLOCKS), times).isEmpty() ? 0 : 1;
    }
    // The test allows 1% of false alarms, and three in sixty would come once in 45 times.
    assertThat(found).isLessThan(3);
  }

  @ParameterizedTest
  @EnumSource(names = {"TEMPERATURE", "SOLAR", "METER", "VISITORS"})
  void aDayIsFoundAtOneSensorAmongOthersAndNoWeek(Plant.Kind kind) {
    Plant plant = new Plant(480, 1);
    Matrix table =
        plant.holed(plant.table(Plant.Kind.WALK, kind, Plant.Kind.NOISE), Plant.Loss.BLOCKS);

    assertThat(reported(table, Optional.of(Plant.hours(0, 480)))).containsExactly(24);
  }

  @Test
  void aMachinesCycleIsFoundThoughTheRowsHaveDates() {
    Random random = new Random(1);
    Matrix table = Matrix.of(600, 1, (t, i) -> (t % 17 < 5 ? 1 : 0) + 0.1 * random.nextGaussian());

    assertThat(reported(table, Optional.of(Plant.hours(0, 600)))).containsExactly(17);
  }

  @Test
  void aCycleThatIsNotReportedCanStillBeAskedFor() {
    Plant plant = new Plant(100, 1);

    FilledTable filled =
        Plant.filling(plant.holed(plant.table(Plant.Kind.NOISE), Plant.Loss.CELLS))
            .fillers(Choice.of("cycles"))
            .fill();

    assertThat(filled.periods()).isEmpty();
    assertThat(filled.weights()).containsOnlyKeys("cycles");
  }

  /** Returns the mean error over a lost summer, of readings with a yearly cycle and noise of 1. */
  private static double errorOfALostSummer(double[] days, double weekend, Integer... periods) {
    Random random = new Random(1);
    Matrix truth =
        Matrix.of(
            days.length,
            1,
            (t, i) ->
                30
                    - 9 * Math.cos(2 * Math.PI * days[t] / YEAR)
                    + (days[t] % 7 >= 5 ? weekend : 0)
                    + random.nextGaussian());
    double year = Math.floor(days[days.length - 1] / YEAR) - 1;
    Matrix holed = Tables.without(truth, (t, i) -> Math.abs(days[t] / YEAR - year - 0.5) < 0.25);
    double[] times = Vectors.scaled(days, Plant.DAY);
    Filling filling = Filling.of(holed).times(times).day(Plant.DAY);

    FilledTable filled = filling.fill();

    assertThat(filled.periods()).containsExactly(periods);
    return Math.max(
        Tables.error(filled, truth), Tables.error(filling.store().fill(holed, times), truth));
  }

  @Test
  void dailyRowsGetAYearAloneOrBesideAWeek() {
    double[] days = IntStream.range(0, 1470).asDoubleStream().toArray();

    // Noise alone gives 0.8, and a straight line 5.7.
    assertThat(errorOfALostSummer(days, 0, 365)).isLessThan(1.1);
    assertThat(errorOfALostSummer(days, -6, 7, 365)).isLessThan(1.1);
  }

  @Test
  void fortyYearsOfWeeksStayInPhase() {
    assertThat(
            errorOfALostSummer(
                IntStream.range(0, 2090).mapToDouble(week -> 7.0 * week).toArray(), 0, 52))
        .isLessThan(1.1);
  }

  @Test
  void monthsOfUnequalLengthMakeAYear() {
    double[] days =
        IntStream.range(0, 122)
            .mapToDouble(month -> (double) LocalDate.EPOCH.plusMonths(month).toEpochDay())
            .toArray();

    assertThat(errorOfALostSummer(days, 0, 12)).isLessThan(1.3);
  }

  @Test
  void rowsOffTheScheduleKeepTheCycleInPlace() {
    Random random = new Random(1);
    double[] hours =
        IntStream.range(0, 490)
            .mapToDouble(row -> row < 480 ? row : random.nextInt(470) + 0.25)
            .toArray();
    double[] shape = random.doubles(24, 0, 40).toArray();
    Matrix truth =
        Matrix.of(490, 3, (row, i) -> shape[((int) hours[row] + i) % 24] + random.nextGaussian());
    Matrix holed = Tables.without(truth, (row, i) -> row < 480 && row / 24 % 7 == 5);
    double[] times = Vectors.scaled(hours, Plant.HOUR);
    Filling filling = Filling.of(holed).times(times).day(Plant.DAY);

    assertThat(Tables.error(filling.fill(), truth)).isLessThan(1);
    assertThat(
            Tables.error(
                filling
                    .store()
                    .fill(holed.selectRows(Statistics.order(times)), Statistics.sorted(times)),
                truth.selectRows(Statistics.order(times))))
        .isLessThan(1);
  }

  @Test
  void stampsSecondsApartAreFilledAsOneRow() {
    Random random = new Random(1);
    Matrix truth =
        new Plant(240, 1)
            .table(Plant.Kind.TEMPERATURE, Plant.Kind.TEMPERATURE, Plant.Kind.TEMPERATURE);
    Matrix holed = Tables.without(truth, (t, i) -> i == 0 && t >= 150 && t < 170);
    Matrix spread =
        Matrix.of(720, 3, (row, i) -> row % 3 == i ? holed.get(row / 3, i) : Double.NaN);
    double[] times =
        IntStream.range(0, 720)
            .mapToDouble(
                row -> Plant.HOUR * Math.floorDiv(row, 3) + 14 * (row % 3) + random.nextInt(13))
            .toArray();

    FilledTable filled = Filling.of(spread).times(times).day(Plant.DAY).fill();

    assertThat(filled.periods()).containsExactly(24);
    assertThat(
            filled.values().selectRows(IntStream.range(0, 240).map(t -> 3 * t).toArray()).toArray())
        .containsExactly(Plant.filling(holed).fill().values().toArray(), within(0.05));
  }
}
