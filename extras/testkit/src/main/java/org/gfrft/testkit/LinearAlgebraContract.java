package org.gfrft.testkit;

import static org.gfrft.testkit.Checks.assertClose;
import static org.gfrft.testkit.Checks.assertRepeatable;
import static org.gfrft.testkit.Checks.identity;
import static org.gfrft.testkit.Checks.product;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What a {@link LinearAlgebra} promises. Answers are checked by the definitions, at awkward sizes
 * and for matrices stored by rows and by columns.
 */
public abstract class LinearAlgebraContract extends PluginContract<LinearAlgebra> {
  private static final int[][] SHAPES = {{1, 1}, {2, 5}, {7, 1}, {17, 16}, {33, 65}};

  /** For subclasses. */
  protected LinearAlgebraContract() {}

  /** AB equals the sum of products. */
  @TestFactory
  public final Stream<DynamicTest> multiplies() {
    return onEachMatrix(
        (algebra, a) -> {
          Matrix b = Fixture.noise(a.columns(), 3, 5);
          assertClose(product(a, b), algebra.multiply(a, b), "AB");
          assertClose(product(a, a.transpose()), algebra.multiply(a, a.transpose()), "AAᵀ");
          assertClose(product(a.transpose(), a), algebra.gram(a), "AᵀA");
        });
  }

  /** A = V diag(λ) Vᵀ with V orthogonal and λ ascending, also if A is indefinite. */
  @TestFactory
  public final Stream<DynamicTest> findsEigenvalues() {
    return onEachMatrix(
        (algebra, a) -> {
          Matrix symmetric = product(a, a.transpose()).minus(identity(a.rows()).times(4));
          LinearAlgebra.Eigen eigen = algebra.eigen(symmetric);
          assertFactors(symmetric, eigen.vectors(), eigen.values(), eigen.vectors());
          assertAscending(eigen.values(), "eigenvalues");
        });
  }

  /** A = U diag(σ) Vᵀ with orthonormal columns, and σ descending to no less than 0. */
  @TestFactory
  public final Stream<DynamicTest> findsSingularValues() {
    return onEachMatrix(
        (algebra, a) -> {
          LinearAlgebra.Svd svd = algebra.svd(a);
          double[] values = svd.values();
          assertEquals(Math.min(a.rows(), a.columns()), values.length, "singular values");
          assertFactors(a, svd.left(), values, svd.right());
          assertAscending(
              Arrays.stream(values).map(value -> -value).toArray(), "negated singular values");
          assertTrue(values[values.length - 1] >= 0, "a singular value is negative");
        });
  }

  /** AX = B and AA⁻¹ = I, also for an unsymmetric A, and there is no answer for a zero A. */
  @TestFactory
  public final Stream<DynamicTest> solves() {
    return onEachMatrix(
        (algebra, b) -> {
          Matrix a = Fixture.noise(b.rows(), b.rows(), 6);
          for (Matrix square : List.of(a, a.transpose())) {
            assertClose(b, product(square, algebra.solve(square, b).orElseThrow()), "AX");
          }
          assertTrue(algebra.solve(a.times(0), b).isEmpty(), "a zero matrix is solved");
          Matrix definite = product(b, b.transpose()).plus(identity(b.rows()));
          for (Matrix square : List.of(a, a.plus(a.transpose()), definite)) {
            Matrix inverse = algebra.inverseOf(square).orElseThrow();
            assertClose(identity(b.rows()), product(square, inverse), "AA⁻¹");
          }
          assertTrue(algebra.inverseOf(a.times(0)).isEmpty(), "a zero matrix is inverted");
        });
  }

  /** The determinant's sign survives underflow, and turns with a negated or an exchanged row. */
  @TestFactory
  public final Stream<DynamicTest> findsTheSignOfADeterminant() {
    return onEachMatrix(
        (algebra, a) -> {
          int size = a.rows();
          Matrix positive = product(a, a.transpose()).plus(identity(size)).times(1e-12);
          assertEquals(1, algebra.determinantSign(positive));
          Matrix negated = Matrix.of(size, size, (i, j) -> (i == 0 ? -1 : 1) * positive.get(i, j));
          assertEquals(-1, algebra.determinantSign(negated));
          Matrix reversed = Matrix.of(size, size, (i, j) -> positive.get(size - 1 - i, j));
          assertEquals(size / 2 % 2 == 0 ? 1 : -1, algebra.determinantSign(reversed));
          assertEquals(0, algebra.determinantSign(positive.times(0)));
        });
  }

  /** F<sup>a</sup> is the default back end's, also for several threads at once. */
  @TestFactory
  public final Stream<DynamicTest> givesTheCanonicalTransform() {
    return onEachGraph(
        trial -> {
          Gfrft.Builder tested = trial.builder().backend(trial.choice());
          Gfrft portable = trial.builder().backend(Choice.of("ojalgo")).build();
          assertRepeatable(
              order -> {
                Matrix power = tested.build().domain(order).transform().toMatrix();
                assertClose(portable.domain(order).transform().toMatrix(), power, "F^" + order);
                return power;
              });
        });
  }

  private Stream<DynamicTest> onEachMatrix(BiConsumer<LinearAlgebra, Matrix> check) {
    LinearAlgebra algebra = plugin();
    algebra.load();
    return Stream.of(SHAPES)
        .map(shape -> Fixture.noise(shape[0], shape[1], 7))
        .flatMap(matrix -> Stream.of(matrix, matrix.transpose()))
        .map(
            matrix ->
                DynamicTest.dynamicTest(matrix.toString(), () -> check.accept(algebra, matrix)));
  }

  private static void assertFactors(Matrix whole, Matrix left, double[] values, Matrix right) {
    assertClose(
        whole, product(left.scaleColumns(values), right.transpose()), "the factors' product");
    for (Matrix factor : List.of(left, right)) {
      assertClose(identity(values.length), product(factor.transpose(), factor), "VᵀV");
    }
  }

  private static void assertAscending(double[] values, String what) {
    assertArrayEquals(
        Arrays.stream(values).sorted().toArray(), values, 0, "the order of the " + what);
  }
}
