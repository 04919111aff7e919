package org.gfrft.fillers.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;
import org.gfrft.fillers.GapErrors;
import org.gfrft.fillers.PlainAlgebra;
import org.gfrft.fillers.TableRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrdinaryKrigingTest {
  private static final Filler.Rows WORK = TableRequest.of(Matrix.ofRows(new double[] {0}));

  private static double[][] scattered(int count, int axes, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> random.doubles(axes).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  private static BitSet first(int count) {
    BitSet some = new BitSet();
    some.set(0, count);
    return some;
  }

  /**
   * Draws rows of a field with exponential correlation, whose ranges along the two diagonals are
   * given.
   */
  private static Matrix field(
      double[][] points, int rows, double along, double across, double noise) {
    Random random = new Random(1);
    double[][] field = new double[rows][points.length];
    for (double[] row : field) {
      for (int wave = 0; wave < 400; wave++) {
        // The spectrum of the exponential correlation is Cauchy's.
        double size = 1 / Math.abs(random.nextGaussian());
        double u = size * random.nextGaussian() / along;
        double v = size * random.nextGaussian() / across;
        double phase = 2 * Math.PI * random.nextDouble();
        for (int i = 0; i < row.length; i++) {
          double x = points[i][0];
          double y = points[i][1];
          row[i] += Math.cos(phase + (u * (x + y) + v * (x - y)) / Math.sqrt(2)) / Math.sqrt(200);
        }
      }
      Arrays.setAll(row, i -> row[i] + noise * random.nextGaussian());
    }
    return Matrix.ofRows(field);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theNearestPointsAreThoseOfComparingAll(int axes) {
    double[][] points = scattered(400, axes, axes);
    NearestPoints nearest = new NearestPoints(points, first(300));

    for (double[] place : Arrays.copyOfRange(points, 280, 400)) {
      int[] expected =
          IntStream.range(0, 300)
              .boxed()
              .sorted(
                  Comparator.comparingDouble(i -> NearestPoints.squaredDistance(place, points[i])))
              .limit(20)
              .mapToInt(i -> i)
              .sorted()
              .toArray();
      assertThat(nearest.around(place, 20)).isEqualTo(expected);
    }
  }

  @Test
  void theCorrelationsAreMaternsClosedForms() {
    double[] origin = {0, 0};
    double[] apart = {1.2, 1.6};

    assertThat(
            IntStream.range(0, 3)
                .mapToDouble(k -> new Matern(k, 1).between(origin, apart))
                .toArray())
        .containsExactly(
            Vectors.scaled(new double[] {1, 3, 13.0 / 3}, Math.exp(-2)), within(1e-15));
  }

  @Test
  void weightsAndVarianceSolveTheKrigingSystem() {
    double[][] points = scattered(13, 2, 1);
    Matern correlation = new Matern(1, 0.1);
    Matrix system =
        Matrix.of(
            13,
            13,
            (i, j) ->
                i == 12 || j == 12
                    ? (i == j ? 0 : 1)
                    : correlation.between(points[i], points[j]) + (i == j ? 0.1 : 0));
    Matrix right =
        Matrix.of(13, 1, (i, j) -> i == 12 ? 1 : correlation.between(points[i], points[12]));
    double[] solution = PlainAlgebra.INSTANCE.solve(system, right).orElseThrow().column(0);

    OrdinaryKriging.Prediction prediction =
        new OrdinaryKriging(points, correlation, 1)
            .predictions(first(12), new int[] {12}, WORK)
            .get(0);

    assertThat(prediction.weights()).containsExactly(Arrays.copyOf(solution, 12), within(1e-10));
    assertThat(prediction.variance())
        .isCloseTo(1.1 - Vectors.dot(solution, right.column(0)), within(1e-10));
  }

  @Test
  void theFitFindsTheDirectionAlongWhichAFieldChangesSlowly() {
    double[][] points = scattered(200, 2, 2);
    Matrix truth = field(points, 30, 0.8, 0.1, 0.1);
    Matrix holed = Matrix.of(30, 200, (t, i) -> i < 120 ? truth.get(t, i) : Double.NaN);
    ToDoubleFunction<OrdinaryKriging> error =
        model -> GapErrors.of(model.fill(holed, WORK, true, 0), holed, truth).rms();
    Function<Double, OrdinaryKriging> ofRangeAlong =
        range ->
            new OrdinaryKriging(
                Arrays.stream(points)
                    .map(
                        p ->
                            Vectors.scaled(
                                new double[] {(p[0] + p[1]) / range, (p[0] - p[1]) / 0.1},
                                Math.sqrt(0.5)))
                    .toArray(double[][]::new),
                new Matern(0, 0.01),
                1);

    double fitted = error.applyAsDouble(MaternFit.of(points, holed, WORK).orElseThrow());

    assertThat(fitted).isLessThan(1.03 * error.applyAsDouble(ofRangeAlong.apply(0.8)));
    assertThat(fitted).isLessThan(0.9 * error.applyAsDouble(ofRangeAlong.apply(0.1)));
  }

  @Test
  void positionsOrReadingsThatAreAllTheSameShowNoModel() {
    double[][] points = scattered(30, 2, 1);

    assertThat(MaternFit.of(points, Matrix.of(1, 30, (t, i) -> 7), WORK)).isEmpty();
    assertThat(MaternFit.of(new double[30][2], field(points, 1, 1, 1, 0), WORK)).isEmpty();
  }

  @Test
  void theFillerComesNearTheTrueCovariancesErrorAndSurvivesStoring() {
    double[][] points = scattered(160, 2, 3);
    // Two stations share a site.
    points[1] = points[0];
    Matrix truth = field(points, 8, 0.5, 0.5, 0.1);
    Matrix holed = Matrix.of(8, 160, (t, i) -> i < 100 ? truth.get(t, i) : Double.NaN);
    // A path in the order of the stations says nothing about where they are.
    Graph graph =
        Graph.of(160, IntStream.range(1, 160).mapToObj(i -> new Graph.Edge(i - 1, i, 1)).toList())
            .withPositions(Matrix.ofRows(points));
    TableRequest request = TableRequest.of(holed).on(graph);
    double[][] inRanges =
        Arrays.stream(points).map(point -> Vectors.scaled(point, 2)).toArray(double[][]::new);
    Estimates best =
        new OrdinaryKriging(inRanges, new Matern(0, 0.01), 1).fill(holed, WORK, true, 0);
    KrigingFiller filler = new KrigingFiller();

    Estimates estimates = filler.fill(request);

    GapErrors errors = GapErrors.of(estimates, holed, truth);
    assertThat(errors.rms()).isLessThan(1.04 * GapErrors.of(best, holed, truth).rms());
    assertThat(errors.covered()).isBetween(0.84, 0.96);
    assertThat(filler.restore(filler.learn(request), 160).fill(request)).isEqualTo(estimates);
  }

  @Test
  void aGraphThatKnowsBetterThanThePositionsIsGoneBy() {
    Lattice map = new Lattice(12);
    Matrix truth =
        Matrix.of(1, map.size(), (t, i) -> Math.sin(map.x(i) / 3.0) + Math.cos(map.y(i) / 3.0));
    Matrix holed = Matrix.of(1, map.size(), (t, i) -> i % 7 == 3 ? Double.NaN : truth.get(t, i));
    Graph misplaced = map.graph().withPositions(Matrix.ofRows(scattered(map.size(), 2, 1)));

    assertThat(
            GapErrors.of(
                    new KrigingFiller().fill(TableRequest.of(holed).on(misplaced)), holed, truth)
                .rms())
        .isLessThan(0.15);
  }

  @Test
  void aCloudIsAWideHoleAndScatteredGapsAreNone() {
    Lattice map = new Lattice(50);
    double[][] pixels =
        IntStream.range(0, map.size())
            .mapToObj(i -> new double[] {map.x(i), map.y(i)})
            .toArray(double[][]::new);
    OrdinaryKriging kriging = new OrdinaryKriging(pixels, new Matern(1, 0.1), 1);
    Function<IntPredicate, GapPattern> pattern =
        gap ->
            GapPattern.of(Matrix.of(1, map.size(), (t, i) -> gap.test(i) ? Double.NaN : 1)).get(0);

    assertThat(kriging.facesWideHoles(pattern.apply(map.cloud(18)))).isTrue();
    assertThat(kriging.facesWideHoles(pattern.apply(i -> i % 3 > 0))).isFalse();
  }
}
