package org.gfrft.core.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.core.Examples.ALGEBRA;
import static org.gfrft.core.Examples.assertClose;
import static org.gfrft.core.Examples.identity;
import static org.gfrft.core.Examples.product;
import static org.gfrft.core.Examples.random;
import static org.gfrft.core.Examples.sensors;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Spectrum;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.Choice;
import org.gfrft.core.Examples;
import org.gfrft.core.Gfrft;
import org.gfrft.core.SyntheticNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FractionalTransformTest {
  private static final FractionalTransform SENSORS = Examples.transform(sensors(40));

  private static Matrix power(FractionalTransform transform, double order) {
    return transform.rotatable(identity(transform.size())).at(order);
  }

  @ParameterizedTest
  @MethodSource("org.gfrft.core.Examples#awkwardGraphs")
  void obeysTheGroupLawsUnderEveryTransform(Graph graph) {
    for (String name : List.of("laplacian", "normalized", "adjacency")) {
      Spectrum spectrum = Gfrft.builder(graph).transform(Choice.of(name)).build().spectrum();
      FractionalTransform transform = new FractionalTransform(spectrum, ALGEBRA);
      Matrix part = power(transform, 0.3);

      assertClose(product(part, power(transform, 0.7)), spectrum.basis().transpose(), 1e-11);
      assertClose(product(part, part.transpose()), identity(graph.size()), 1e-11);
      assertClose(power(transform, -0.3), part.transpose(), 1e-11);
      assertThat(spectrum.frequencies()).isSorted();
      assertThat(spectrum.frequencies()[0])
          .isBetween(0.0, 1e-9 * spectrum.frequencies()[graph.size() - 1]);
    }
  }

  @Property(tries = 25, seed = "2")
  void ordersAdd(
      @ForAll @DoubleRange(min = -3, max = 3) double a,
      @ForAll @DoubleRange(min = -3, max = 3) double b) {
    assertClose(product(power(SENSORS, a), power(SENSORS, b)), power(SENSORS, a + b), 1e-11);
  }

  @Test
  void turnsTwoNodesByItsShareOfAnEighthTurn() {
    double angle = 0.4 * Math.PI / 4;
    Matrix expected =
        Matrix.ofRows(
            new double[] {Math.cos(angle), Math.sin(angle)},
            new double[] {-Math.sin(angle), Math.cos(angle)});

    assertClose(power(Examples.transform(SyntheticNetwork.path(2).graph()), 0.4), expected, 1e-15);
  }

  @Test
  void findsTheFrequenciesOfARing() {
    double[] expected =
        IntStream.range(0, 12)
            .mapToDouble(k -> 2 - 2 * Math.cos(Math.PI * k / 6))
            .sorted()
            .toArray();

    assertThat(Gfrft.of(SyntheticNetwork.ring(12).graph()).spectrum().frequencies())
        .containsExactly(expected, within(1e-14));
  }

  /**
   * Planes just short of a half turn, whose cosines agree to eleven digits, and one that makes it.
   */
  @Test
  void tellsPlanesApartNearAHalfTurn() {
    Matrix axes = ALGEBRA.svd(random(8, 8, 3)).left();
    double[] angles = {Math.PI - 1e-6, -Math.PI + 3e-6, Math.PI - 0.05, 1};
    FractionalTransform transform = withMatrix(turning(axes, angles, 1));

    assertClose(power(transform, 0.37), turning(axes, angles, 0.37), 1e-9);
  }

  /** Angles that coincide, or nearly so at any scale, in the middle and next to no turn at all. */
  @Property(tries = 150, seed = "3")
  void separatesClustersOfPlanes(@ForAll long seed) {
    Random random = new Random(seed);
    double[] centres = {0, 0, 1, Math.acos(0.999), Math.acos(-0.99), Math.PI / 2, 3.1};
    double[] angles = new double[12];
    for (int i = 0; i < angles.length; i++) {
      angles[i] = centres[random.nextInt(centres.length)] + Math.pow(10, -2 - random.nextInt(17));
    }
    angles[11] = 0;
    int size = 23 + random.nextInt(2);
    Matrix axes = ALGEBRA.svd(random(size, size, random.nextInt())).left();

    assertClose(
        power(withMatrix(turning(axes, angles, 1)), 0.37), turning(axes, angles, 0.37), 3e-12);
  }

  @Test
  void turnsTheFirstCanonicalVectorOfAHalfTurnTowardsTheSecond() {
    FractionalTransform transform = withMatrix(identity(4).times(-1));

    assertClose(
        power(transform, 0.5), turning(identity(4), new double[] {Math.PI, Math.PI}, 0.5), 1e-15);
  }

  private static FractionalTransform withMatrix(Matrix fourier) {
    return new FractionalTransform(
        Spectrum.of(new double[fourier.rows()], fourier.transpose()), ALGEBRA);
  }

  private static Matrix turning(Matrix axes, double[] angles, double order) {
    Matrix blocks =
        Matrix.of(
            axes.rows(),
            axes.rows(),
            (i, j) ->
                i / 2 != j / 2
                    ? 0
                    : i == j
                        ? Math.cos(order * angles[i / 2])
                        : (i - j) * Math.sin(order * angles[i / 2]));
    return product(product(axes, blocks), axes.transpose());
  }

  @Test
  void doesNotDependOnTheSolversBasis() {
    Spectrum spectrum = Gfrft.of(Graph.of(Matrix.of(7, 7, (i, j) -> 1))).spectrum();
    Matrix mixing = ALGEBRA.svd(random(6, 6, 4)).left();
    Matrix other =
        product(
            spectrum.basis(),
            Matrix.of(
                7, 7, (i, j) -> i == 0 || j == 0 ? (i == j ? -1 : 0) : mixing.get(i - 1, j - 1)));

    Spectrum again =
        FourierBasis.of(new LinearAlgebra.Eigen(spectrum.frequencies(), other), ALGEBRA);

    assertClose(again.basis(), spectrum.basis(), 1e-13);
  }

  @Property(tries = 20, seed = "5")
  void anOrbitIsTheTransformItself(
      @ForAll @IntRange(min = -2, max = 2) int start,
      @ForAll @DoubleRange(min = 0, max = 1) double share) {
    Rotatable signals = SENSORS.rotatable(random(40, 3, 6));

    assertClose(signals.series(start).at(start + share), signals.at(start + share), 1e-12);
  }
}
