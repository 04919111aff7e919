package org.gfrft.core.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.core.Examples.assertClose;
import static org.gfrft.core.Examples.identity;
import static org.gfrft.core.Examples.product;
import static org.gfrft.core.Examples.random;
import static org.gfrft.core.Examples.sensors;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;
import org.gfrft.core.Examples;
import org.junit.jupiter.api.Test;

class ChainTest {
  private static final int SIZE = 14;
  private static final int SAMPLES = 4;

  private final OperatorAlgebra algebra = new OperatorAlgebra(Examples.transform(sensors(SIZE)));

  /** An operator beside the matrix that it should be. */
  private record Pair(Operator operator, Matrix matrix) {
    Pair times(Pair other) {
      return new Pair(operator.times(other.operator), product(matrix, other.matrix));
    }

    Pair transpose() {
      return new Pair(operator.transpose(), matrix.transpose());
    }
  }

  /** A random operator with N columns, and N or K rows. */
  private Pair leaf(Random random, boolean square) {
    double[] values = random.ints(SIZE, -2, 3).asDoubleStream().toArray();
    int[] picks = random.ints(square ? SIZE : SAMPLES, 0, SIZE).toArray();
    double order = List.of(-1.0, -0.4, 0.4, 1.0).get(random.nextInt(4));
    Matrix dense = random(picks.length, SIZE, random.nextLong());
    return switch (random.nextInt(square ? 6 : 3)) {
      case 0 -> new Pair(algebra.selection(picks), identity(SIZE).selectRows(picks));
      case 1 -> new Pair(algebra.dense(dense), dense);
      case 2 ->
          new Pair(
              algebra.fold(picks.length),
              Matrix.of(picks.length, SIZE, (i, j) -> j % picks.length == i ? 1 : 0));
      case 3 -> new Pair(algebra.diagonal(values), identity(SIZE).scaleRows(values));
      default ->
          new Pair(
              algebra.domain(order).transform(),
              algebra.transform().rotatable(identity(SIZE)).at(order));
    };
  }

  private Pair expression(Random random, boolean thinLeft, boolean thinRight) {
    Pair result = leaf(random, !thinLeft);
    for (int i = random.nextInt(4); i > 0; i--) {
      Pair next = leaf(random, random.nextInt(5) > 0);
      result =
          result.times(
              next.matrix.rows() < SIZE
                  ? next.transpose().times(leaf(random, false))
                  : random.nextBoolean() ? next : next.transpose());
    }
    return result.times(leaf(random, !thinRight).transpose());
  }

  @Property(tries = 400, seed = "7")
  void anyExpressionEqualsItsDenseForm(
      @ForAll long seed, @ForAll boolean thinLeft, @ForAll boolean thinRight) {
    Random random = new Random(seed);
    Pair a = expression(random, thinLeft, thinRight);
    Pair b = expression(random, thinLeft, thinRight);
    Matrix operand = random(a.matrix.columns(), 1 + random.nextInt(12), seed);

    assertClose(a.operator.toMatrix(), a.matrix, 1e-9);
    assertClose(a.operator.times(-2).apply(operand), product(a.matrix, operand).times(-2), 1e-8);
    assertClose(
        a.operator.times(3).plus(b.operator).toMatrix(), a.matrix.times(3).plus(b.matrix), 1e-8);
    assertClose(algebra.cachingSeries(a.operator::toMatrix), a.matrix, 1e-9);
    assertClose(a.operator.apply(operand), product(a.matrix, operand), 1e-8);
  }

  @Property(tries = 200, seed = "8")
  void aPseudoInverseMeetsPenrosesConditions(@ForAll long seed, @ForAll boolean thin) {
    Random random = new Random(seed);
    Pair pair = leaf(random, !thin).times(leaf(random, true));
    Matrix a = pair.matrix.times(2);
    Matrix inverse = pair.operator.times(2).pseudoInverse().toMatrix();
    Matrix left = product(inverse, a);
    Matrix right = product(a, inverse);

    assertClose(product(right, a), a, 1e-7);
    assertClose(product(left, inverse), inverse, 1e-6);
    assertClose(left, left.transpose(), 1e-7);
    assertClose(right, right.transpose(), 1e-7);
  }

  @Test
  void thePapersCorrectionsStayDiagonal() {
    Domain domain = algebra.domain(0.37);
    Operator sampling = domain.unfolding(Response.named("g1"), SAMPLES).transpose();
    Operator variation = domain.filter(Response.named("rising"));
    Operator kernel = variation.transpose().times(variation).plus(algebra.identity(SIZE)).inverse();
    Operator gram = sampling.times(kernel).times(sampling.transpose());

    assertThat(algebra.adopt(gram.plus(algebra.identity(SAMPLES)).pseudoInverse()).costlyFactors())
        .isZero();
  }

  @Test
  void whatDependsOnASingularInverseSaysSo() {
    Matrix thin = random(SIZE, SAMPLES, 9);
    Chain singular = algebra.dense(product(thin, thin.transpose()));

    assertThat(
            algebra.identity(SIZE).times(singular.inverse()).transpose().accuracy().rankDeficient())
        .isTrue();
    assertThat(algebra.diagonal(1, 0).inverse().accuracy().rankDeficient()).isTrue();
    assertThat(algebra.dense(thin).pseudoInverse().accuracy().rankDeficient()).isFalse();
  }

  @Test
  void refusesShapesThatDoNotFitAndNaN() {
    assertThatThrownBy(() -> algebra.fold(3).times(algebra.fold(3))).hasMessageContaining("3×14");
    assertThatThrownBy(() -> algebra.diagonal(1, Double.NaN)).hasMessageContaining("NaN");
  }

  @Test
  void whatIsRememberedOfSparseFactorsNeverStandsInForOthers() {
    double[] level = {1};
    Response changing = (lambda, top) -> level[0];
    Domain domain = algebra.domain(0.5);
    for (int round = 1; round < 100; round++) {
      level[0] = round;
      // These agree in the entries that their hash is made of.
      double[] entries = new double[SIZE];
      Arrays.fill(entries, 1);
      entries[1] = round;
      Operator diagonal = algebra.diagonal(entries);

      assertThat(domain.gains(changing).toMatrix().diagonal()).containsOnly(round);
      assertThat(diagonal.times(diagonal).inverse().toMatrix().get(1, 1))
          .isCloseTo(1.0 / round / round, within(1e-15));
    }
  }
}
