package org.gfrft.core.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.core.Choice;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Filling;
import org.gfrft.core.Gfrft;
import org.gfrft.core.SelfCheck;
import org.junit.jupiter.api.Test;

/** The default model, through the library's public face. */
class FillingTest {
  private static final int NODES = 24;
  private static final int ROWS = 300;
  private static final Gfrft RING = Gfrft.of(Tables.ring(NODES, 0));
  private static final Matrix TRUTH = Tables.field(ROWS, NODES, 1);
  private static final Matrix HOLED = Tables.scattered(TRUTH, 0.2);
  private static final FilledTable FILLED = RING.filling(HOLED).fill();

  @Test
  void beatsInterpolationAndKnowsItsError() {
    FilledTable filled = FILLED;
    Matrix interpolated = RING.filling(HOLED).fillers(Choice.of("interpolation")).fill().values();
    double reference = Tables.error(interpolated, HOLED, TRUTH);
    SelfCheck check = filled.selfCheck().orElseThrow();

    assertThat(Tables.error(filled, TRUTH)).isLessThan(0.3 * reference);
    assertThat(Tables.coverage(filled, TRUTH)).isBetween(0.85, 0.95);
    assertThat(check.meanAbsoluteError())
        .isCloseTo(Tables.error(filled, TRUTH), withinPercentage(30));
    assertThat(check.referenceError()).isCloseTo(reference, withinPercentage(15));
  }

  @Test
  void theSelfCheckFindsNothingToGainInNoise() {
    Random random = new Random(1);
    Matrix noise = Matrix.of(ROWS, NODES, (i, j) -> random.nextGaussian());
    SelfCheck check = RING.filling(Tables.scattered(noise, 0.2)).fill().selfCheck().orElseThrow();
    assertThat(check.meanAbsoluteError()).isCloseTo(Math.sqrt(2 / Math.PI), withinPercentage(8));
  }

  @Test
  void theSeedFixesTheResult() {
    FilledTable filled = RING.filling(HOLED).seed(5).fill();
    FilledTable again = RING.filling(HOLED).seed(5).threads(1).fill();
    assertThat(again.deviations()).isEqualTo(filled.deviations());
    assertThat(again.values()).isEqualTo(filled.values());
    assertThat(RING.filling(HOLED).seed(6).fill().values()).isNotEqualTo(filled.values());
  }

  @Test
  void unitsAndSignDoNotMatter() {
    double error = Tables.error(FILLED, TRUTH);
    for (double unit : new double[] {-1e-30, 1e100}) {
      assertThat(
              Tables.error(RING.filling(HOLED.times(unit)).fill(), TRUTH.times(unit))
                  / Math.abs(unit))
          .isCloseTo(error, withinPercentage(1));
    }
  }

  @Test
  void timesPutShuffledRowsInOrder() {
    int[] shuffled = IntStream.range(0, ROWS).map(row -> row * 7 % ROWS).toArray();
    double[] times = Arrays.stream(shuffled).mapToDouble(row -> 1e9 + 300.0 * row).toArray();
    assertThat(RING.filling(HOLED.selectRows(shuffled)).times(times).fill().values())
        .isEqualTo(FILLED.values().selectRows(shuffled));
  }

  @Test
  void anEmptyRowComesFromItsNeighboursInTimeUnlessRowsAreIndependent() {
    Matrix holed = Tables.without(TRUTH, (row, node) -> row % 10 == 5);
    double means =
        Tables.error(Matrix.of(ROWS, NODES, (i, j) -> Vectors.mean(holed.column(j))), holed, TRUTH);

    assertThat(Tables.error(RING.filling(holed).fill(), TRUTH)).isLessThan(0.35 * means);
    assertThat(Tables.error(RING.filling(holed).independentRows(true).fill(), TRUTH))
        .isCloseTo(means, withinPercentage(10));
  }

  @Test
  void independentRowsStillUseTheOtherSensors() {
    assertThat(Tables.error(RING.filling(HOLED).independentRows(true).fill(), TRUTH))
        .isLessThan(0.4);
  }

  @Test
  void aConstantSensorStaysConstant() {
    Matrix table =
        Matrix.of(ROWS, NODES, (i, j) -> j == 3 ? 0.1 + 0 * HOLED.get(i, j) : HOLED.get(i, j));
    assertThat(RING.filling(table).fill().values().column(3)).containsOnly(0.1);
  }

  @Test
  void anIsolatedNodeFollowsTheSensorsThatMoveWithIt() {
    FilledTable filled =
        Gfrft.of(Tables.ring(NODES - 1, 1))
            .filling(Tables.without(TRUTH, (i, j) -> j == NODES - 1 && i > 220))
            .fill();
    assertThat(Tables.error(filled, TRUTH)).isLessThan(0.5);
  }

  @Test
  void anUnseenSensorComesFromTheGraphAndIsLessSureWhenIsolated() {
    Matrix truth = Matrix.of(ROWS, NODES + 1, (i, j) -> TRUTH.get(i, j % NODES));
    Matrix holed = Tables.without(truth, (i, j) -> j == 5 || j == NODES);
    FilledTable filled = Gfrft.of(Tables.ring(NODES, 1)).filling(holed).fill();

    assertThat(Tables.error(filled.values(), Tables.without(truth, (i, j) -> j == 5), truth))
        .isLessThan(0.4);
    assertThat(Tables.coverage(filled, truth)).isBetween(0.8, 0.99);
    assertThat(filled.deviations().get(0, NODES)).isGreaterThan(3 * filled.deviations().get(0, 5));
    assertThat(filled.notes()).anyMatch(note -> note.endsWith("graph alone: 5, 24"));
  }

  @Test
  void oneRowComesFromTheGraph() {
    Matrix row = TRUTH.selectRows(0);
    FilledTable filled = RING.filling(Tables.without(row, (i, j) -> j % 5 == 0)).fill();
    assertThat(Tables.error(filled, row)).isLessThan(0.2 * Observed.deviation(row.row(0)));
    assertThat(filled.selfCheck().orElseThrow().reference()).isEqualTo("the row's mean");
  }

  @Test
  void historyTeachesWhatTheGraphCannot() {
    // Node 0 mirrors its neighbours.
    Matrix truth =
        Matrix.of(ROWS, NODES, (i, j) -> j == 0 ? 100 - TRUTH.get(i, j) : TRUTH.get(i, j));
    Matrix recent = truth.selectRows(Tables.range(280, ROWS));
    Filling filling = RING.filling(Tables.without(recent, (i, j) -> j == 0));
    double alone = Tables.error(filling.fill(), recent);

    assertThat(Tables.error(filling.history(truth.selectRows(Tables.range(0, 250))).fill(), recent))
        .isLessThan(alone / 5);
  }

  @Test
  void aHistoryThatEndsJustBeforeTheTableGuidesIt() {
    Matrix past = TRUTH.selectRows(Tables.range(0, 200));
    double[] times = IntStream.range(0, 200).asDoubleStream().toArray();
    Filling filling = RING.filling(Matrix.of(1, NODES, (i, j) -> Double.NaN)).history(past, times);
    double distant = Tables.error(filling.times(new double[] {5000}).fill(), TRUTH.selectRows(200));

    assertThat(Tables.error(filling.times(new double[] {200}).fill(), TRUTH.selectRows(200)))
        .isLessThan(distant / 2);
  }

  @Test
  void aTableWithoutGapsIsReturnedAsItIs() {
    FilledTable filled = RING.filling(TRUTH).fill();
    assertThat(filled.values()).isEqualTo(TRUTH);
    assertThat(filled.deviations().toArray()).containsOnly(0);
    assertThat(filled.selfCheck()).isEmpty();
  }

  @Property(tries = 40, seed = "2")
  void anySmallTableGetsFiniteEstimatesAndKeepsItsReadings(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int rows,
      @ForAll @IntRange(min = 3, max = 6) int nodes,
      @ForAll boolean independent) {
    Random random = new Random(seed);
    double gaps = random.nextDouble();
    int levels = 1 + random.nextInt(4);
    Matrix table =
        Matrix.of(
            rows,
            nodes,
            (i, j) ->
                i + j > 0 && random.nextDouble() < gaps ? Double.NaN : random.nextInt(levels));
    FilledTable filled =
        Gfrft.of(Tables.ring(2, nodes - 2)).filling(table).independentRows(independent).fill();

    assertThat(filled.values().isFinite() && filled.deviations().isFinite()).isTrue();
    assertThat(Arrays.stream(filled.deviations().toArray())).allMatch(deviation -> deviation >= 0);
    assertThat(Tables.without(filled.values(), (i, j) -> Double.isNaN(table.get(i, j))))
        .isEqualTo(table);
  }

  @Test
  void refusesWhatItCannotUse() {
    assertThatThrownBy(() -> RING.filling(Tables.without(TRUTH, (i, j) -> true)).fill())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no reading");
    assertThatThrownBy(() -> RING.filling(HOLED).times(new double[3]))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> RING.filling(HOLED).order(0.5).fill()).hasMessageContaining("prior");
  }

  @Test
  void anInterruptEndsTheWork() {
    Thread caller = Thread.currentThread();
    try {
      assertThatThrownBy(() -> RING.filling(HOLED).progress(done -> caller.interrupt()).fill())
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
