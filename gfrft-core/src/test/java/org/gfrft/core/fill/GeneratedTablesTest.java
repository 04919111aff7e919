package org.gfrft.core.fill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.Choice;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.Gfrft;
import org.gfrft.core.StoredFiller;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On tables of unlike sensors, none is much worse than interpolation, and the bands hold. */
class GeneratedTablesTest {
  private static final int ROWS = 240;

  /** Fewer gaps say little about one sensor. */
  private static final int FEWEST_GAPS = 15;

  /** How a table is filled. */
  enum Mode {
    FRESH,
    STORED,
    LAG_ZERO
  }

  /** A table's later rows, filled, and what they truly were. */
  private record Case(
      FilledTable filled, Matrix truth, Matrix interpolated, List<Plant.Kind> kinds) {
    static Case of(Mode mode, long seed, List<Plant.Kind> among, Choice... fillers) {
      Plant plant = new Plant(2 * ROWS, seed);
      Plant.Kind[] kinds =
          Arrays.stream(plant.kinds(100))
              .filter(among::contains)
              .limit(1 + seed % 5)
              .toArray(Plant.Kind[]::new);
      Matrix all = plant.table(kinds);
      Matrix truth = Tables.rows(all, ROWS, 2 * ROWS);
      Matrix holed = plant.holed(truth, Plant.Loss.of(seed));
      FilledTable filled;
      if (mode == Mode.FRESH) {
        filled = Plant.filling(holed).fillers(fillers).fill();
      } else {
        StoredFiller stored = Plant.filling(Tables.rows(all, 0, ROWS)).fillers(fillers).store();
        filled =
            (mode == Mode.STORED ? stored : stored.withLag(0))
                .fill(holed, Plant.hours(ROWS, 2 * ROWS));
      }
      return new Case(
          filled, truth, Tables.interpolated(holed, mode != Mode.LAG_ZERO), List.of(kinds));
    }

    IntStream sensors() {
      int[] counts = Observed.counts(filled.readings());
      return IntStream.range(0, counts.length).filter(i -> ROWS - counts[i] >= FEWEST_GAPS);
    }

    /** The twentieth of a deviation keeps it finite where a straight line happens to be exact. */
    double errorOverInterpolation(int sensor) {
      return Tables.error(filled.values(), filled.readings(), truth, sensor)
          / (Tables.error(interpolated, filled.readings(), truth, sensor)
              + Observed.deviation(truth.column(sensor)) / 20);
    }
  }

  private static List<Case> cases(int count, Mode mode, List<Plant.Kind> kinds, Choice... fillers) {
    return IntStream.range(0, count).mapToObj(seed -> Case.of(mode, seed, kinds, fillers)).toList();
  }

  private static double coverage(List<Case> cases) {
    return cases.stream()
        .mapToDouble(one -> Tables.coverage(one.filled, one.truth))
        .average()
        .orElseThrow();
  }

  private static DoubleSummaryStatistics ratios(List<Case> cases) {
    return cases.stream()
        .flatMapToDouble(one -> one.sensors().mapToDouble(one::errorOverInterpolation))
        .summaryStatistics();
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void theBlendServesEveryKindOfSensor(Mode mode) {
    List<Case> cases = cases(15, mode, List.of(Plant.Kind.values()));

    for (Case one : cases) {
      one.sensors()
          .forEach(
              i ->
                  assertThat(one.errorOverInterpolation(i))
                      .as("%s in case %d", one.kinds.get(i), cases.indexOf(one))
                      .isLessThan(1.5));
    }
    assertThat(ratios(cases).getCount()).isGreaterThan(30);
    assertThat(ratios(cases).getAverage()).isLessThan(0.7);
    assertThat(coverage(cases)).isBetween(0.86, 0.95);
  }

  /** A filler alone is held to the sensors that it is made for: those with a daily cycle. */
  @ParameterizedTest
  @ValueSource(strings = {"interpolation", "autoregression", "cycles"})
  void eachFillerAloneIsSound(String filler) {
    List<Plant.Kind> daily =
        List.of(
            Plant.Kind.TEMPERATURE,
            Plant.Kind.HUMIDITY,
            Plant.Kind.SOLAR,
            Plant.Kind.METER,
            Plant.Kind.VISITORS);
    for (Mode mode : List.of(Mode.FRESH, Mode.STORED)) {
      List<Case> cases = cases(9, mode, daily, Choice.of(filler));

      assertThat(ratios(cases).getMax()).as("%s", mode).isLessThan(1.5);
      assertThat(coverage(cases)).as("%s", mode).isBetween(0.85, 0.96);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void krigingAloneIsSoundForSensorsNeverRead(boolean stored) {
    Gfrft ring = Gfrft.of(Tables.ring(40, 0));
    DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
    for (int seed = 0; seed < 6; seed++) {
      Matrix all = Tables.field(160, 40, seed);
      Matrix holed = Tables.without(all, (t, i) -> i % 10 == 3);
      Matrix later = Tables.rows(holed, 80, 160);
      Matrix truth = Tables.rows(all, 80, 160);
      Filling filling =
          ring.filling(stored ? Tables.rows(holed, 0, 80) : later).fillers(Choice.of("kriging"));

      FilledTable filled = stored ? filling.store().fill(later) : filling.fill();

      // Here interpolation runs along the ring.
      Matrix between = Tables.interpolated(later.transpose(), true).transpose();
      assertThat(Tables.error(filled, truth)).isLessThan(1.2 * Tables.error(between, later, truth));
      covered.accept(Tables.coverage(filled, truth));
    }
    assertThat(covered.getAverage()).isBetween(0.85, 0.96);
  }

  @Test
  void aRareLongGapKeepsTheFillerThatSuitsIt() {
    // Only the cycle can bridge four days, and all the other gaps are single cells of smooth
    // series.
    for (int seed = 0; seed < 3; seed++) {
      Plant plant = new Plant(600, seed);
      double[] drift = plant.drift(0.99);
      Random random = new Random(seed);
      double[] shape = random.doubles(24).toArray();
      Matrix truth =
          Matrix.of(
              600,
              6,
              (t, i) ->
                  10 * Math.sin(Math.PI * t / 12 + i)
                      + 3 * shape[(t + i) % 24]
                      + 0.3 * drift[t]
                      + 0.1 * random.nextGaussian());
      Matrix outage = Tables.without(truth, (t, i) -> t >= 400 && t < 496);
      Matrix holed = Tables.scattered(outage, 0.2);
      StoredFiller stored = Plant.filling(Tables.rows(truth, 0, 360)).store();

      assertThat(Tables.error(Plant.filling(holed).fill().values(), outage, truth)).isLessThan(0.6);
      assertThat(Tables.error(stored.fill(holed, Plant.hours(0, 600)).values(), outage, truth))
          .isLessThan(0.6);
    }
  }
}
