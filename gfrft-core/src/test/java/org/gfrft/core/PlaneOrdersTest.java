package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.decibels;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.times;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;
import org.gfrft.api.Vectors;
import org.gfrft.core.operator.Chain;
import org.gfrft.core.operator.Gradient;
import org.gfrft.core.operator.OperatorAlgebra;
import org.gfrft.core.transform.FractionalTransform;
import org.gfrft.core.transform.PlaneAngles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An order for each plane: its rotations, its gradient, and what validation makes of it. */
class PlaneOrdersTest {
  private static final int SIZE = 20;
  private static final Gfrft GFRFT = TestPriors.on(Examples.sensors(SIZE));
  private static final Choice SUBSPACE = Choice.of(TestPriors.SUBSPACE);

  @ParameterizedTest
  @MethodSource("org.gfrft.core.Examples#awkwardGraphs")
  void equalOrdersGiveThePowerAndAnyOthersARotation(Graph graph) {
    FractionalTransform transform = Examples.transform(graph);
    PlaneAngles planes = transform.planeAngles();
    Matrix one = identity(graph.size());

    Matrix any = planes.matrix(random(1, planes.atOrderOne().length, 1).row(0));

    Examples.assertClose(
        planes.matrix(Vectors.scaled(planes.atOrderOne(), 0.4)),
        transform.rotatable(one).at(0.4),
        1e-6);
    Examples.assertClose(times(any.transpose(), any), one, 1e-8);
  }

  /** The formula has a product, a sum, a true inverse, and a tall and a wide pseudo-inverse. */
  @Test
  void theGradientOfAnyFormulaIsItsFiniteDifference() {
    OperatorAlgebra operators = GFRFT.runContext(note -> {}).operators();
    PlaneAngles planes = operators.transform().planeAngles();
    Function<double[], Chain> formula =
        angles -> {
          Operator s =
              operators
                  .domain(planes.matrix(angles))
                  .unfolding(Response.named("g1"), 5)
                  .transpose();
          Operator basis = operators.dense(random(SIZE, SIZE, 1)).times(s.transpose());
          Operator sum = basis.times(s.times(basis).times(2).plus(operators.identity(5)).inverse());
          for (int width : new int[] {3, 8}) {
            Operator generator = operators.dense(random(SIZE, width, width));
            sum = sum.plus(generator.times(s.times(generator).pseudoInverse()));
          }
          return operators.adopt(sum);
        };
    Matrix slope = random(SIZE, 5, 2);
    double[] at = planes.atOrderOne();

    Gradient gradient = new Gradient(operators);
    gradient.add(formula.apply(at), slope);

    for (int j : IntStream.range(0, at.length).toArray()) {
      double[] up = at.clone();
      double[] down = at.clone();
      up[j] += 1e-6;
      down[j] -= 1e-6;
      double expected =
          Vectors.dot(
                  formula.apply(up).toMatrix().minus(formula.apply(down).toMatrix()).toArray(),
                  slope.toArray())
              / 2e-6;
      assertThat(
              gradient.terms().stream()
                  .mapToDouble(term -> planes.slopes(at, term.left(), term.right())[j])
                  .sum())
          .isCloseTo(expected, within(1e-5 * (1 + Math.abs(expected))));
    }
  }

  /** The signals lie in the prior's subspace, under a rotation that is no power of F. */
  @Test
  void theHistoryTeachesOrdersThatNoSingleOneMatches() {
    OperatorAlgebra operators = GFRFT.runContext(note -> {}).operators();
    PlaneAngles planes = operators.transform().planeAngles();
    double[] angles = planes.atOrderOne();
    Vectors.addMultiple(angles, 0.3, random(1, angles.length, 1).row(0));
    Operator generator = operators.domain(planes.matrix(angles)).unfolding(Response.named("g1"), 4);
    Matrix past = generator.apply(random(4, 200, 2)).transpose();
    Matrix unseen = generator.apply(random(4, 50, 3)).transpose();

    Fit fit = GFRFT.fitting(SUBSPACE).history(past).orderForEachPlane().fit();
    Score score =
        GFRFT
            .study(unseen)
            .history(past)
            .normalization(Normalization.NONE)
            .priors(SUBSPACE)
            .baselines()
            .orderForEachPlane()
            .compare()
            .results()
            .get(0)
            .overall();

    assertThat(fit.order()).isEmpty();
    assertThat(fit.validationError().orElseThrow())
        .isLessThan(fit.errorWithOneOrder().orElseThrow() - 20);
    assertThat(decibels(fit.model().reconstruct(fit.model().sample(unseen)).minus(unseen)))
        .isLessThan(score.bestError().value() - 20);
    assertThat(score.errorWithPlaneOrders().orElseThrow().value())
        .isLessThan(score.bestError().value() - 20);
  }

  @Test
  void whereTheOrderCannotMatterTheModelHasOne() {
    Fit fit =
        GFRFT
            .fitting(Choice.of(TestPriors.STOCHASTIC))
            .history(random(30, SIZE, 1))
            .sampler(Choice.of("principal"))
            .orderForEachPlane()
            .fit();

    assertThat(fit.order()).hasValue(1);
    assertThat(fit.notes()).anyMatch(note -> note.contains("gained nothing in validation"));
  }

  @Test
  void aNonlinearPriorIsRefusedByName() {
    Fitting fitting =
        GFRFT
            .fitting(Choice.of(TestPriors.CLIPPED))
            .history(random(30, SIZE, 1))
            .orderForEachPlane();

    assertThatThrownBy(fitting::fit)
        .hasMessageContaining("needs a linear prior, and 'test-clipped'");
  }
}
