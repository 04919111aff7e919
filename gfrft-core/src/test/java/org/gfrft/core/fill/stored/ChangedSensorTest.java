package org.gfrft.core.fill.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.Choice;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.StoredFiller;
import org.gfrft.core.fill.Plant;
import org.gfrft.core.fill.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A stored filler follows sensors that no longer read as they did. */
class ChangedSensorTest {
  private static final int PAST = 480;
  private static final int ROWS = 200;
  private static final Matrix ALL =
      new Plant(PAST + ROWS, 1)
          .table(
              Plant.Kind.TEMPERATURE,
              Plant.Kind.TEMPERATURE,
              Plant.Kind.TEMPERATURE,
              Plant.Kind.TEMPERATURE);
  private static final Matrix EARLIER = Tables.rows(ALL, 0, PAST);
  private static final Matrix LATER = Tables.rows(ALL, PAST, PAST + ROWS);
  private static final StoredFiller FILLER = Plant.filling(EARLIER).store();

  /** Sensors 0 and 1 each lose four rows in twenty, from row 80 on. */
  private static FilledTable filled(StoredFiller filler, Matrix truth) {
    return filler.fill(
        Tables.without(truth, (t, i) -> t >= 80 && i < 2 && (t + 10 * i) % 20 < 4),
        Plant.hours(PAST, PAST + ROWS));
  }

  private static double overInterpolation(
      FilledTable filled, Matrix truth, int sensor, boolean seesLater) {
    Matrix holed = filled.readings();
    return Tables.error(filled.values(), holed, truth, sensor)
        / Tables.error(Tables.interpolated(holed, seesLater), holed, truth, sensor);
  }

  static Stream<Arguments> recalibrations() {
    return Stream.of(
        Arguments.of(10, 1, 0),
        Arguments.of(-1.5, 1, 0),
        Arguments.of(32, 1.8, 0),
        Arguments.of(0, 1000, 0),
        Arguments.of(10, 1, 110));
  }

  @ParameterizedTest
  @MethodSource("recalibrations")
  void aRecalibratedSensorIsFollowedAndMisleadsNoOther(double offset, double gain, int from) {
    Matrix truth = Tables.changed(LATER, 0, (t, x) -> t < from ? x : offset + gain * x);
    for (int lag : new int[] {0, Integer.MAX_VALUE}) {
      FilledTable filled = filled(FILLER.withLag(lag), truth);

      assertThat(overInterpolation(filled, truth, 0, lag > 0)).as("lag %d", lag).isLessThan(0.6);
      assertThat(overInterpolation(filled, truth, 1, lag > 0)).as("lag %d", lag).isLessThan(0.6);
      assertThat(Tables.coverage(filled, truth)).isGreaterThan(0.8);
      assertThat(filled.notes())
          .anyMatch(note -> note.startsWith("'0' reads unlike"))
          .noneMatch(note -> note.startsWith("'1'"));
    }
  }

  @Test
  void sensorsThatReadAsBeforeGetNoNote() {
    assertThat(filled(FILLER, LATER).notes()).isEmpty();
    assertThat(filled(FILLER.withLag(0), LATER).notes()).isEmpty();
  }

  @Test
  void aSensorThatSticksIsFilledWithItsStuckValue() {
    Matrix truth = Tables.changed(LATER, 0, (t, x) -> 21.5);

    assertThat(filled(FILLER, truth).values().column(0)).containsOnly(21.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 50, Double.NaN})
  void aSensorThatComesAliveIsNoWorseThanInterpolated(double before) {
    FilledTable filled =
        filled(Plant.filling(Tables.changed(EARLIER, 0, (t, x) -> before)).store(), LATER);

    assertThat(overInterpolation(filled, LATER, 0, true)).isLessThan(1.01);
    assertThat(overInterpolation(filled, LATER, 1, true)).isLessThan(0.6);
    assertThat(Tables.coverage(filled, LATER)).isGreaterThan(0.8);
  }

  @Test
  void aLoneSensorIsFollowedOutOfItsRange() {
    Matrix truth = Tables.changed(LATER, 0, (t, x) -> x + 100).selectColumns(0);

    FilledTable filled = filled(Plant.filling(EARLIER.selectColumns(0)).store(), truth);

    assertThat(overInterpolation(filled, truth, 0, true)).isLessThan(1.01);
  }

  /** Neither leaves the sensor's range, but each is several times its noise. */
  @Test
  void aSmallShiftIsFollowedWhereOnlyTheCycleOrTheFloorShowsIt() {
    Random random = new Random(1);
    Matrix cycle =
        Matrix.of(
            PAST + ROWS, 1, (t, i) -> 4 * Math.sin(Math.PI * t / 12) + 0.3 * random.nextGaussian());
    Matrix solar = new Plant(PAST + ROWS, 1).table(Plant.Kind.SOLAR, Plant.Kind.SOLAR);
    for (Matrix all : List.of(cycle, solar)) {
      double shift = Observed.deviation(all.column(0)) / 3;
      Matrix truth = Tables.changed(Tables.rows(all, PAST, PAST + ROWS), 0, (t, x) -> x + shift);

      FilledTable filled = filled(Plant.filling(Tables.rows(all, 0, PAST)).store(), truth);

      assertThat(overInterpolation(filled, truth, 0, true)).isLessThan(0.8);
    }
  }

  @Test
  void aFloorThatMovesWithinTheNewRowsIsFollowedFromThere() {
    Matrix all = new Plant(PAST + ROWS, 1).table(Plant.Kind.SOLAR);
    Matrix truth =
        Tables.changed(Tables.rows(all, PAST, PAST + ROWS), 0, (t, x) -> t < 60 ? x : x + 50);
    Matrix holed = Tables.without(truth, (t, i) -> t > 90 && t % 24 == 1);

    FilledTable filled =
        Plant.filling(Tables.rows(all, 0, PAST))
            .store()
            .fill(holed, Plant.hours(PAST, PAST + ROWS));

    assertThat(Tables.error(filled, truth)).isLessThan(5);
  }

  @Test
  void ofTwoSensorsOnlyTheOneThatMovedIsTakenForChanged() {
    Matrix truth = Tables.changed(LATER, 0, (t, x) -> x + 5).selectColumns(0, 1);

    FilledTable filled = filled(Plant.filling(EARLIER.selectColumns(0, 1)).store(), truth);

    assertThat(overInterpolation(filled, truth, 0, true)).isLessThan(0.6);
    assertThat(filled.notes()).singleElement().asString().startsWith("'0'");
  }

  @Test
  void aCeilingGivesWayToReadingsAboveIt() {
    StoredFiller capped =
        Plant.filling(Tables.changed(EARLIER, 0, (t, x) -> Math.min(17, x))).store();
    Matrix truth = Tables.changed(LATER, 0, (t, x) -> x + 15);

    assertThat(overInterpolation(filled(capped, truth), truth, 0, true)).isLessThan(1.01);
  }

  @Test
  void aMeterWithNoRecentReadingStaysEmptyAndDoesNotRunBack() {
    Matrix meter = new Plant(1600, 1).table(Plant.Kind.METER);
    Matrix holed = Tables.without(Tables.rows(meter, 240, 1600), (t, i) -> t >= 100);

    FilledTable filled =
        Plant.filling(Tables.rows(meter, 0, 240)).store().fill(holed, Plant.hours(240, 1600));

    assertThat(Observed.values(filled.values().column(0))).isSorted().hasSizeBetween(356, 1000);
    assertThat(filled.notes()).anyMatch(note -> note.contains("left empty"));
  }

  @ParameterizedTest
  @EnumSource(names = {"TEMPERATURE", "VISITORS", "WALK"})
  void withoutALagTheBlendIsAsGoodAsItsBestMember(Plant.Kind kind) {
    List<String> members = List.of("interpolation", "autoregression", "cycles");
    double blend = 0;
    double[] alone = new double[members.size()];
    for (int seed = 0; seed < 4; seed++) {
      Plant plant = new Plant(PAST + ROWS, seed);
      Matrix all = plant.table(kind, kind, kind);
      Matrix truth = Tables.rows(all, PAST, PAST + ROWS);
      // So few rows have only a handful of outages, on which any member may be lucky.
      Matrix holed = plant.holed(truth, seed % 2 == 0 ? Plant.Loss.CELLS : Plant.Loss.BLOCKS);
      ToDoubleFunction<Filling> error =
          filling ->
              Tables.error(
                  filling.store().withLag(0).fill(holed, Plant.hours(PAST, PAST + ROWS)), truth);
      Filling filling = Plant.filling(Tables.rows(all, 0, PAST));
      blend += error.applyAsDouble(filling);
      Arrays.setAll(
          alone, k -> alone[k] + error.applyAsDouble(filling.fillers(Choice.of(members.get(k)))));
    }

    // Hindsight picks the best member, which is worth a percent or two on so few gaps.
    assertThat(blend).isLessThan(1.02 * Arrays.stream(alone).min().orElseThrow());
  }
}
