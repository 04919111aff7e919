package org.gfrft.fillers.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.fillers.GapErrors;
import org.gfrft.fillers.TableRequest;
import org.junit.jupiter.api.Test;

class KrigingFillerTest {
  private static final KrigingFiller FILLER = new KrigingFiller();
  private static final Lattice MAP = new Lattice(30);

  private static Matrix hide(Matrix truth, IntPredicate gap) {
    return Matrix.of(
        truth.rows(), truth.columns(), (t, i) -> gap.test(i) ? Double.NaN : truth.get(t, i));
  }

  private static GapErrors errors(Matrix truth, IntPredicate gap, Graph graph) {
    Matrix holed = hide(truth, gap);
    return GapErrors.of(FILLER.fill(TableRequest.of(holed).on(graph)), holed, truth);
  }

  private static Matrix hills(double noise) {
    Random random = new Random(1);
    return Matrix.of(
        1,
        MAP.size(),
        (t, i) ->
            5 * Math.sin(MAP.x(i) / 6.0) * Math.cos(MAP.y(i) / 7.0)
                + noise * random.nextGaussian());
  }

  private static IntPredicate scattered() {
    Random random = new Random(2);
    return node -> random.nextDouble() < 0.3;
  }

  @Test
  void followsASmoothMapAndAveragesANoisyOne() {
    GapErrors noisy = errors(hills(1), scattered(), MAP.graph());

    assertThat(errors(hills(0), scattered(), MAP.graph()).rms()).isLessThan(0.1);
    assertThat(noisy.rms()).isLessThan(1.12);
    assertThat(noisy.covered()).isBetween(0.84, 0.96);
  }

  @Test
  void isLessSureDeepInsideACloud() {
    Matrix deviations =
        FILLER.fill(TableRequest.of(hide(hills(0), MAP.cloud(8))).on(MAP.graph())).deviations();

    assertThat(deviations.get(0, 15 * 30 + 15)).isGreaterThan(2 * deviations.get(0, 15 * 30 + 8));
  }

  @Test
  void usesPositionsToFollowRidges() {
    double[] heights = new Random(3).doubles(60).toArray();
    Matrix ridges = Matrix.of(1, MAP.size(), (t, i) -> heights[MAP.x(i) + MAP.y(i)]);

    assertThat(errors(ridges, scattered(), MAP.placedGraph()).rms())
        .isLessThan(0.85 * errors(ridges, scattered(), MAP.graph()).rms());
  }

  @Test
  void usesPositionsToCarryASlopeToTheEdge() {
    Matrix plane = Matrix.of(1, MAP.size(), (t, i) -> 3 + MAP.x(i) - 2 * MAP.y(i));

    assertThat(errors(plane, i -> MAP.y(i) > 20, MAP.placedGraph()).rms()).isLessThan(1e-6);
  }

  private static Graph ring(int linked, int nodes) {
    return Graph.of(
        nodes,
        IntStream.range(0, linked).mapToObj(i -> new Graph.Edge(i, (i + 1) % linked, 1)).toList());
  }

  private static Matrix waves(int rows, int nodes) {
    return Matrix.of(rows, nodes, (t, i) -> t + Math.sin(2 * Math.PI * i / 24 + t));
  }

  @Test
  void fillsSensorsNeverReadAndGivesAnIsolatedOneTheMean() {
    Matrix truth = waves(50, 25);
    Matrix holed = hide(truth, i -> i % 12 == 0);

    Estimates estimates = FILLER.fill(TableRequest.of(holed).on(ring(24, 25)));

    assertThat(estimates.values().column(12)).containsExactly(truth.column(12), within(0.02));
    assertThat(estimates.values().get(7, 24)).isCloseTo(7, within(1e-9));
    assertThat(estimates.deviations().get(7, 24))
        .isCloseTo(Math.sqrt(0.5), within(0.05))
        .isGreaterThan(5 * estimates.deviations().get(7, 12));
  }

  @Test
  void givesTheSameByWeightsAndByOneSolveForEachRow() {
    Lattice lattice = new Lattice(12);
    Matrix holed =
        hide(Matrix.of(30, lattice.size(), (t, i) -> Math.sin(i / 50.0 + t)), lattice.cloud(3));
    FieldModel model =
        new FieldModel(
            new FieldPrior(SparseLaplacian.normalised(lattice.graph().neighbours()), 2, 0.01, 0.1),
            List.of());

    Matrix many = model.fill(holed, TableRequest.of(holed), false, 0).values();
    Matrix one = model.fill(holed.selectRows(0), TableRequest.of(holed), false, 0).values();

    int[] gaps = IntStream.range(0, lattice.size()).filter(lattice.cloud(3)).toArray();
    assertThat(many.selectColumns(gaps).row(0))
        .containsExactly(one.selectColumns(gaps).row(0), within(1e-5));
  }

  @Test
  void spreadsALoneReadingAndLeavesAnEmptyRow() {
    Matrix table = Matrix.of(2, 5, (t, i) -> t == 0 && i == 2 ? -3 : Double.NaN);

    Estimates estimates = FILLER.fill(TableRequest.of(table).on(ring(5, 5)));

    assertThat(estimates.values().get(0, 4)).isEqualTo(-3);
    assertThat(estimates.deviations().get(0, 4)).isPositive().isFinite();
    assertThat(estimates.values().get(1, 4)).isNaN();
  }

  @Test
  void objectsWithoutAGraphOrToManyPatternsOfGaps() {
    Matrix staggered = Matrix.of(40, 40, (t, i) -> t == i ? Double.NaN : i);

    assertThat(FILLER.objection(TableRequest.of(staggered))).contains("there is no graph");
    assertThat(FILLER.objection(TableRequest.of(staggered).on(ring(40, 40)))).isPresent();
    assertThat(FILLER.objection(TableRequest.of(staggered.selectRows(0, 1)).on(ring(40, 40))))
        .isEmpty();
  }

  @Test
  void fillsAsBeforeOnceStoredAndRefusesDamagedArrays() {
    TableRequest request = TableRequest.of(hide(hills(0.1), i -> i == 99)).on(MAP.placedGraph());
    Map<String, Matrix> arrays = FILLER.learn(request);

    Estimates stored = FILLER.restore(arrays, MAP.size()).fill(TableRequest.of(request.table()));

    assertThat(stored.values().get(0, 99))
        .isCloseTo(FILLER.fill(request).values().get(0, 99), within(1e-6));
    for (String name : arrays.keySet()) {
      Map<String, Matrix> damaged = new HashMap<>(arrays);
      damaged.put(name, Matrix.of(1, 3, (i, j) -> -1));
      assertThatThrownBy(() -> FILLER.restore(damaged, MAP.size()), name)
          .isInstanceOf(BadInputException.class);
    }
  }
}
