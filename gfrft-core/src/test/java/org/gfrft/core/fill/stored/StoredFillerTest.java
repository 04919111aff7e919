package org.gfrft.core.fill.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Feed;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Plugins;
import org.gfrft.core.StoredFiller;
import org.gfrft.core.fill.Tables;
import org.junit.jupiter.api.Test;

class StoredFillerTest {
  private static final int NODES = 8;
  private static final Gfrft RING = Gfrft.of(Tables.ring(NODES, 0));
  private static final Matrix ALL = Tables.field(1700, NODES, 1);
  private static final Matrix TRUTH = ALL.selectRows(Tables.range(400, 1700));
  private static final Matrix LATER = Tables.scattered(TRUTH, 0.15);

  /** It learns from rows without a gap. */
  private static final StoredFiller FILLER =
      RING.filling(ALL.selectRows(Tables.range(0, 400))).periods().store();

  @Test
  void doesNearlyAsWellAsANewFitOfAsManyRows() {
    Matrix later = LATER.selectRows(Tables.range(0, 400));
    FilledTable filled = FILLER.fill(later);
    assertThat(Tables.error(filled, TRUTH))
        .isLessThan(1.15 * Tables.error(RING.filling(later).periods().fill(), TRUTH));
    assertThat(Tables.coverage(filled, TRUTH.selectRows(Tables.range(0, 400))))
        .isBetween(0.84, 0.96);
  }

  @Test
  void aPartWithItsOverlapGetsTheNumbersOfTheWhole() {
    for (StoredFiller filler : List.of(FILLER, FILLER.withLag(100).withDeviations(false))) {
      int first = 620 - filler.rowsBefore();
      List<double[]> rows = new ArrayList<>();
      Feed feed =
          filler
              .withThreads(1)
              .feed(
                  first,
                  piece ->
                      IntStream.range(0, piece.values().rows())
                          .mapToObj(piece.values()::row)
                          .forEach(rows::add));
      IntStream.range(first, 700 + filler.rowsAfter()).forEach(row -> feed.add(LATER.row(row)));
      feed.finish();

      assertThat(Matrix.ofRows(rows.subList(620 - first, 700 - first).toArray(double[][]::new)))
          .isEqualTo(filler.fill(LATER).values().selectRows(Tables.range(620, 700)));
    }
  }

  @Test
  void noRowWaitsLongerThanTheLag() {
    for (int lag : new int[] {0, 1, 7}) {
      int[] out = {0};
      Feed feed =
          FILLER
              .withLag(lag)
              .withDeviations(false)
              .feed(0, piece -> out[0] += piece.values().rows());
      for (int row = 0; row < 20; row++) {
        feed.add(LATER.row(row));
        assertThat(out[0]).isBetween(row + 1 - lag, row + 1);
      }
    }
  }

  @Test
  void leavesLongGapsEmptyAndRefusesWhatDoesNotFit() {
    Matrix holed = Tables.without(TRUTH, (t, i) -> i < 2 && t >= 480 && t < 550 + i);
    assertThat(FILLER.withMaxGap(70).withDeviations(false).fill(holed).leftEmpty()).isEqualTo(71);
    assertThatThrownBy(() -> FILLER.fill(TRUTH.selectColumns(0, 1)))
        .isInstanceOf(BadInputException.class);

    StoredFiller.Contents whole = FILLER.contents();
    for (String name : whole.arrays().keySet()) {
      Map<String, Matrix> fewer = new HashMap<>(whole.arrays());
      fewer.remove(name);
      assertThatThrownBy(
              () ->
                  StoredFiller.of(
                      new StoredFiller.Contents(whole.ids(), whole.fillers(), fewer),
                      Plugins.installed()))
          .as(name)
          .isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void followsReadingsThatChangeSignAfterItWasStored() {
    for (int sign : new int[] {1, -1}) {
      StoredFiller lines =
          Filling.of(Matrix.of(40, 1, (t, i) -> sign * (5 + Math.sin(t))))
              .periods()
              .fillers(Choice.of("interpolation"))
              .store();
      Matrix rows = Matrix.of(3, 1, (t, i) -> t == 1 ? Double.NaN : -sign * (4 + t));

      FilledTable filled = lines.fill(rows);

      assertThat(filled.values().get(1, 0)).isEqualTo(-sign * 5.0);
      assertThat(filled.lower().get(1, 0)).isLessThan(-sign * 5.0);
      assertThat(filled.upper().get(1, 0)).isGreaterThan(-sign * 5.0);
    }
  }
}
