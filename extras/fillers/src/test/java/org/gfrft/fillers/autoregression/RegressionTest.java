package org.gfrft.fillers.autoregression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RegressionTest {
  @Test
  void recoversTheEquationThatMadeTheSeries() {
    int steps = 40_000;
    Random random = new Random(3);
    float[][] x = new float[2][steps];
    float[][] known = new float[2][steps];
    for (int t = 1; t < steps; t++) {
      x[0][t] = (float) random.nextGaussian();
      x[1][t] = (float) (0.2 + 0.6 * x[1][t - 1] - 0.4 * x[0][t] + 0.3 * random.nextGaussian());
      known[1][t] = 1;
    }
    // A gap's working estimate must not count as a reading.
    x[1][steps - 1] = 1000;
    known[1][steps - 1] = 0;
    List<Regressor> regressors =
        List.of(
            new Regressor(1, Memory.LAST, Regressor.Role.SELF, 1),
            new Regressor(0, Memory.NOW, Regressor.Role.EARLIER, 1),
            new Regressor(0, Memory.LAST, Regressor.Role.EARLIER, 1));

    Regression regression =
        new Regression(1, regressors, new Scores(x, known), known[1], new Gram(x[0].length));
    Equation equation = Regression.solve(List.of(regression)).get(0);

    assertThat(equation.terms().stream().mapToDouble(Equation.Term::coefficient).toArray())
        .containsExactly(new double[] {0.6, -0.4, 0}, within(0.01));
    assertThat(equation.intercept()).isCloseTo(0.2, within(0.01));
    assertThat(equation.variance()).isCloseTo(0.09, withinPercentage(3));
  }
}
