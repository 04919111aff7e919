package org.gfrft.core.fill.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.Choice;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.fill.Plant;
import org.gfrft.core.fill.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PastTest {
  private static final Matrix ALL = Tables.field(300, 4, 1);
  private static final Matrix TABLE = Tables.scattered(Tables.rows(ALL, 200, 300), 0.2);

  private static Past untimed(Matrix history, Matrix table) {
    return Past.of(history, Optional.empty(), table, Optional.empty());
  }

  @Test
  void repeatsAreFoundByTheirReadingsWhereverTheyStand() {
    Past atTheEnd = untimed(ALL, TABLE);
    Past inside = untimed(ALL, Tables.rows(ALL, 50, 80));

    assertThat(atTheEnd.readings()).isEqualTo(Tables.rows(ALL, 0, 200));
    assertThat(atTheEnd.repeats()).isEqualTo(100);
    assertThat(inside.readings()).isEqualTo(Tables.without(ALL, (t, i) -> t >= 50 && t < 80));
  }

  @Test
  void shuffledRowsAndOneSensorsWholeNumbersAreFoundToo() {
    Matrix shuffled = ALL.selectRows(IntStream.range(0, 40).map(row -> row * 7).toArray());
    Matrix counts = new Plant(300, 1).table(Plant.Kind.VISITORS);

    assertThat(untimed(ALL, shuffled).repeats()).isEqualTo(40);
    assertThat(untimed(counts, Tables.rows(counts, 100, 200)).repeats()).isEqualTo(100);
  }

  @ParameterizedTest
  @EnumSource(Plant.Kind.class)
  void rowsThatAgreeByChanceAreNoRepeats(Plant.Kind kind) {
    Matrix all = new Plant(1200, 1).table(kind, kind);

    assertThat(untimed(Tables.rows(all, 0, 800), Tables.rows(all, 800, 1200)).repeats()).isZero();
  }

  @Test
  void theSameTimesWithRoundedReadingsShareAClock() {
    Matrix rounded = Matrix.of(300, 4, (t, i) -> Math.rint(10 * ALL.get(t, i)) / 10);

    Past past =
        Past.of(
            rounded, Optional.of(Plant.hours(0, 300)), TABLE, Optional.of(Plant.hours(200, 300)));

    assertThat(past.sharesClock()).isTrue();
    assertThat(Tables.rows(past.readings(), 200, 300))
        .isEqualTo(
            Tables.without(
                Tables.rows(rounded, 200, 300), (t, i) -> !Double.isNaN(TABLE.get(t, i))));
  }

  @Test
  void theSameTimesWithOtherReadingsComeFromTwoClocks() {
    Past past =
        Past.of(
            Tables.rows(ALL, 0, 200),
            Optional.of(Plant.hours(0, 200)),
            TABLE,
            Optional.of(Plant.hours(0, 100)));

    assertThat(past.sharesClock()).isFalse();
    assertThat(past.readings()).isEqualTo(Tables.rows(ALL, 0, 200));
  }

  @Test
  void aHistoryThatIsTheTableChangesNothing() {
    FilledTable alone = Plant.filling(TABLE).fill();

    for (Filling filling :
        List.of(
            Plant.filling(TABLE).history(TABLE),
            Plant.filling(TABLE).history(TABLE, Plant.hours(0, 100)))) {
      FilledTable filled = filling.fill();
      assertThat(filled.values()).isEqualTo(alone.values());
      assertThat(filled.selfCheck().orElseThrow().meanAbsoluteError())
          .isEqualTo(alone.selfCheck().orElseThrow().meanAbsoluteError());
      assertThat(filled.notes()).anyMatch(note -> note.matches(".*repeat.*: 100"));
    }
  }

  @Test
  void aHistorysReadingAtAGapsOwnTimeFillsIt() {
    FilledTable filled =
        Filling.of(TABLE).times(Plant.hours(200, 300)).history(ALL, Plant.hours(0, 300)).fill();

    assertThat(filled.values()).isEqualTo(Tables.rows(ALL, 200, 300));
  }

  @Test
  void aGapGoesOnInTheHistoryOnlyIfNoPausePartsThem() {
    Matrix history = Tables.without(Tables.rows(ALL, 0, 100), (t, i) -> i == 1 && t >= 95);
    Matrix table = Tables.without(Tables.rows(ALL, 100, 200), (t, i) -> i < 2 && t < 3);
    Filling filling = Filling.of(table).maxGap(6).fillers(Choice.of("interpolation"));

    assertThat(filling.history(history).fill().leftEmpty()).isZero();
    assertThat(
            filling
                .history(history, Plant.hours(0, 100))
                .times(Plant.hours(130, 230))
                .fill()
                .leftEmpty())
        .isZero();
    assertThat(Observed.counts(filling.times(Plant.hours(100, 200)).fill().values()))
        .containsExactly(100, 97, 100, 100);
  }
}
