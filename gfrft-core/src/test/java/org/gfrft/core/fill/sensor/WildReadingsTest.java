package org.gfrft.core.fill.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.gfrft.api.Matrix;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.fill.Plant;
import org.gfrft.core.fill.Tables;
import org.gfrft.core.fill.time.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WildReadingsTest {
  private static final int ROWS = 240;
  private static final Matrix ROOMS =
      new Plant(ROWS, 1)
          .table(Plant.Kind.TEMPERATURE, Plant.Kind.TEMPERATURE, Plant.Kind.TEMPERATURE);

  private static List<Integer> rowsFound(Matrix table) {
    return WildReadings.of(table, Timeline.even(table.rows())).cells().stream()
        .map(WildReadings.Cell::row)
        .toList();
  }

  private static Matrix with(Matrix table, int row, double value) {
    return Tables.changed(table, 0, (t, x) -> t == row ? value : x);
  }

  @Test
  void findsGlitchesOfEitherSignAnywhere() {
    Matrix table = with(with(with(with(ROOMS, 0, 850), 57, -40), 130, 45), ROWS - 1, 6553.5);

    assertThat(rowsFound(table)).containsExactly(0, 57, 130, ROWS - 1);
  }

  @Test
  void findsAMetersGlitchWithinItsRangeAndOneInATinyTable() {
    Matrix meter = new Plant(ROWS, 1).table(Plant.Kind.METER);

    assertThat(rowsFound(with(meter, 200, meter.get(20, 0)))).containsExactly(200);
    assertThat(rowsFound(with(Tables.rows(ROOMS, 0, 10), 4, 850))).containsExactly(4);
  }

  @Test
  void whatSeveralSensorsSeeIsAnEventUnlessAllReadOneValue() {
    Matrix event = Matrix.of(ROWS, 3, (t, i) -> ROOMS.get(t, i) + (t == 100 ? 40 : 0));
    Matrix marker = Matrix.of(ROWS, 3, (t, i) -> t == 100 ? 55 : ROOMS.get(t, i));

    assertThat(rowsFound(event)).isEmpty();
    assertThat(rowsFound(marker)).containsExactly(100, 100, 100);
  }

  @Test
  void twoGlitchesWithOneReadingBetweenThemAreBothFound() {
    assertThat(rowsFound(with(with(ROOMS, 50, 850), 52, 850))).containsExactly(50, 52);
  }

  @ParameterizedTest
  @EnumSource(Plant.Kind.class)
  void leavesTrueReadingsAlone(Plant.Kind kind) {
    for (int seed = 0; seed < 20; seed++) {
      Plant plant = new Plant(1000, seed);

      assertThat(rowsFound(plant.holed(plant.table(kind), Plant.Loss.BLOCKS)))
          .as("seed %d", seed)
          .isEmpty();
    }
  }

  @Test
  void stepsPulsesAndFrequentSpikesAreNoGlitches() {
    Random random = new Random(1);

    assertThat(rowsFound(Tables.changed(ROOMS, 0, (t, x) -> t < 100 ? x : x + 500))).isEmpty();
    assertThat(rowsFound(Tables.changed(ROOMS, 0, (t, x) -> t % 60 == 30 ? 500 : x))).isEmpty();
    assertThat(rowsFound(Tables.changed(ROOMS, 0, (t, x) -> random.nextDouble() < 0.04 ? 500 : x)))
        .isEmpty();
  }

  @Test
  void fillNamesItKeepsItAndEstimatesAsIfItWereAGap() {
    Matrix holed = Tables.without(ROOMS, (t, i) -> i == 0 && t >= 100 && t < 104);

    FilledTable filled = Plant.filling(with(holed, 99, 850)).maxGap(4).fill();

    assertThat(filled.values())
        .isEqualTo(with(Plant.filling(with(holed, 99, Double.NaN)).fill().values(), 99, 850));
    assertThat(List.of(filled.deviations().get(99, 0), filled.upper().get(99, 0)))
        .containsExactly(0.0, 850.0);
    assertThat(filled.notes()).anyMatch(note -> note.startsWith("row 99: '0' reads 850,"));
  }

  @Test
  void aTableWithoutGapsAndAHistoryGetTheNoteToo() {
    Matrix next =
        Tables.without(
            new Plant(5, 2)
                .table(Plant.Kind.TEMPERATURE, Plant.Kind.TEMPERATURE, Plant.Kind.TEMPERATURE),
            (t, i) -> t == 2);

    assertThat(Filling.of(with(ROOMS, 7, 850)).fill().notes())
        .singleElement()
        .asString()
        .startsWith("row 7:");
    assertThat(Filling.of(next).history(with(ROOMS, 7, 850)).fill().notes())
        .anyMatch(note -> note.startsWith("row 7 of the history:"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, Integer.MAX_VALUE})
  void aFeedDoesNotFollowIt(int lag) {
    Matrix truth = Tables.rows(ROOMS, 192, ROWS);
    Matrix holed = with(Tables.without(truth, (t, i) -> i == 0 && t > 20 && t < 24), 20, 850);

    FilledTable filled =
        Plant.filling(Tables.rows(ROOMS, 0, 192))
            .store()
            .withLag(lag)
            .fill(holed, Plant.hours(192, ROWS));

    assertThat(filled.values().get(20, 0)).isEqualTo(850);
    assertThat(Tables.error(filled, truth)).isLessThan(0.6);
    assertThat(filled.notes()).singleElement().asString().startsWith("row 20: '0' reads 850,");
  }
}
