package org.gfrft.core.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.Option;
import org.gfrft.core.Choice;
import org.gfrft.core.FilledTable;
import org.gfrft.core.FillerScore;
import org.gfrft.core.Filling;
import org.gfrft.core.Hiding;
import org.gfrft.core.Plugins;
import org.gfrft.core.SelfCheck;
import org.junit.jupiter.api.Test;

/** What the engine does for any filler: weights, zeros, means, angles, forecasts and scores. */
class ReadingsAsTheyAreTest {
  private static final int ROWS = 400;
  private static final int NODES = 6;
  private static final Matrix FIELD = Tables.field(ROWS, NODES, 2);
  private static final Choice LINES = Choice.of("interpolation");

  /** A third party's filler that knows the answer, if it gets the option that it may ask for. */
  private record Oracle(String name, boolean needsOption) implements Filler {
    private static final Option<Double> KEY = Option.number("key", "Any number");

    @Override
    public String description() {
      return "A filler for tests";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(KEY);
    }

    @Override
    public Estimates fill(Request request) {
      return new Estimates(FIELD, FIELD.times(needsOption ? request.options().get(KEY) : 0.01));
    }
  }

  @Test
  void aThirdPartysFillerEarnsItsWeightAndOneThatWantsAnOptionIsLeftOut() {
    Plugins plugins =
        Plugins.installed().with(new Oracle("oracle", false)).with(new Oracle("fussy", true));
    Filling filling =
        Filling.of(Tables.scattered(FIELD, 0.1), List.of("a", "b", "c", "d", "e", "f"), plugins);
    FilledTable filled = filling.fill();

    assertThat(filled.weights()).isEqualTo(Map.of("oracle", 1.0));
    assertThat(filled.notes())
        .contains("weights: oracle 100%")
        .anyMatch(note -> note.matches("fussy.*left out"));
    assertThatThrownBy(() -> filling.fillers(Choice.of("fussy")).fill())
        .hasMessageContaining("'key'");
    assertThatThrownBy(() -> filling.fillers(Choice.of("kriging")).fill())
        .hasMessageContaining("no graph");
  }

  @Test
  void dryHoursAreExactlyZeroAndMeansAddUp() {
    Random random = new Random(1);
    Matrix wet = Tables.field(1200, NODES, 3);
    Matrix rain =
        Matrix.of(
            1200,
            NODES,
            (t, i) ->
                wet.get(t, i) > 54 && random.nextDouble() < 0.6
                    ? Math.exp(random.nextGaussian())
                    : 0);
    Matrix holed = Tables.scattered(rain, 0.3);
    Filling filling = Filling.of(holed).periods().fillers(Choice.of("autoregression"));
    FilledTable medians = filling.fill();
    Matrix means = filling.means(true).fill().values();
    double total = Tables.meanInGaps(holed, rain::get);

    assertThat(
            Tables.meanInGaps(
                holed, (t, i) -> rain.get(t, i) == 0 && medians.values().get(t, i) != 0 ? 1 : 0))
        .isLessThan(0.08);
    assertThat(Tables.meanInGaps(holed, medians.values()::get)).isLessThan(0.7 * total);
    assertThat(Tables.meanInGaps(holed, means::get)).isCloseTo(total, withinPercentage(25));
    assertThat(Arrays.stream(medians.lower().toArray()).min()).hasValue(0);
  }

  @Test
  void anglesMeetTheShortWayRound() {
    Matrix angles = Matrix.wrap(3, 1, new double[] {352, Double.NaN, 6});
    assertThat(Filling.of(angles).fillers(LINES).wrap(360).fill().values().get(1, 0))
        .isCloseTo(359, within(1e-9));

    Matrix north = Matrix.of(ROWS, NODES, (t, i) -> (3 * (FIELD.get(t, i) - 50) + 360) % 360);
    FilledTable filled = Filling.of(Tables.scattered(north, 0.2)).fillers(LINES).wrap(360).fill();
    assertThat(filled.selfCheck().orElseThrow().meanAbsoluteError()).isLessThan(8);
    assertThat(Arrays.stream(filled.upper().toArray())).allMatch(end -> end >= 0 && end < 360);
  }

  @Test
  void bandsStayInTheGivenRangeAndLongGapsStayEmpty() {
    Matrix shares = Matrix.of(ROWS, NODES, (t, i) -> Math.min(50, FIELD.get(t, i)));
    Filling filling =
        Filling.of(Tables.without(shares, (t, i) -> i < 2 && t % 40 > 30 && t % 40 <= 33 + i))
            .fillers(LINES)
            .maxGap(3);
    FilledTable filled = filling.range(0, 50).fill();

    assertThat(filled.gaps()).isEqualTo(30);
    assertThat(filled.leftEmpty()).isEqualTo(40);
    assertThat(Arrays.stream(filled.upper().column(0)).max()).hasValue(50);
    assertThatThrownBy(() -> filling.range(0, 40).fill()).hasMessageContaining("outside the range");
  }

  @Test
  void forecastsAreCheckedAsForecasts() {
    // After h steps a standard random walk has moved by √(2h/π) on average.
    Random random = new Random(1);
    double[] level = new double[30];
    Matrix walks = Matrix.of(ROWS, 30, (t, i) -> level[i] += random.nextGaussian());
    SelfCheck check =
        Filling.of(Tables.without(walks, (t, i) -> t >= ROWS - 6))
            .fillers(LINES)
            .periods()
            .fill()
            .selfCheck()
            .orElseThrow();
    double expected =
        IntStream.rangeClosed(1, 6)
            .mapToDouble(h -> Math.sqrt(2 * h / Math.PI))
            .average()
            .orElseThrow();

    assertThat(check.forecastShare()).isEqualTo(1);
    assertThat(check.meanAbsoluteError()).isCloseTo(expected, withinPercentage(15));
  }

  @Test
  void aLargeNetworksLearnedGraphJoinsTheSensorsThatMoveTogether() {
    Random random = new Random(1);
    Matrix sources = Matrix.of(40, 30, (t, k) -> random.nextGaussian());
    Graph graph =
        Filling.of(
                Matrix.of(40, 600, (t, i) -> sources.get(t, i % 30) + 0.2 * random.nextGaussian()))
            .learnedGraph();
    assertThat(
            graph.edges().stream()
                .filter(edge -> (edge.source() - edge.target()) % 30 != 0)
                .count())
        .isLessThan(graph.edges().size() / 50);
  }

  @Test
  void scoresAreThoseOfTheFormulas() {
    Matrix holed = Matrix.wrap(5, 1, new double[] {0, Double.NaN, 4, Double.NaN, 8});
    FillerScore score =
        Filling.of(holed)
            .fillers(LINES)
            .comparison()
            .against(Matrix.wrap(5, 1, new double[] {0, 1, 4, 9, 8}))
            .get(0);

    assertThat(score.meanAbsoluteError()).isEqualTo(2);
    assertThat(score.rootMeanSquareError()).isEqualTo(Math.sqrt(5));
    assertThat(score.meanAbsolutePercentageError().orElseThrow())
        .isCloseTo(200.0 / 3, within(1e-9));
  }

  @Test
  void eachPatternHidesItsRate() {
    for (Hiding pattern : List.of(Hiding.CELLS, Hiding.BLOCKS, Hiding.OUTAGES)) {
      assertThat(
              Filling.of(FIELD)
                  .periods()
                  .fillers(LINES)
                  .comparison()
                  .hiding(pattern, 0.25)
                  .get(0)
                  .cells())
          .isBetween(600L, 672L);
    }
  }
}
