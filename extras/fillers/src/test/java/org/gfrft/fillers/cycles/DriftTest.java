package org.gfrft.fillers.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.fillers.PlainAlgebra;
import org.junit.jupiter.api.Test;

class DriftTest {
  private static final PlainAlgebra DENSE = PlainAlgebra.INSTANCE;
  private static final Drift DRIFT = new Drift(4, 2, 0.3);

  private static double covariance(int s, int t) {
    return 2 * Math.exp(-Math.abs(s - t) / 4.0) + (s == t ? 0.3 : 0);
  }

  @Test
  void smoothsAsTheDenseFormulaDoes() {
    double[] values = {0, 1.5, -0.4, 0, 0, 2.2, 0.7, 0};
    double[] precisions = {0, 2, 50, 0, 0, 0.1, 1, 0};
    Matrix prior = DENSE.inverse(Matrix.of(8, 8, DriftTest::covariance));
    Matrix posterior =
        DENSE.inverse(Matrix.of(8, 8, (s, t) -> prior.get(s, t) + (s == t ? precisions[t] : 0)));

    Belief belief = DRIFT.smooth(new NoisySeries(values, precisions));

    assertThat(belief.means())
        .containsExactly(posterior.scaleColumns(precisions).times(values), within(1e-12));
    assertThat(belief.variances()).containsExactly(posterior.diagonal(), within(1e-12));
  }

  @Test
  void hasTheLikelihoodOfABivariateGaussian() {
    double[] read = {1.5, -0.4};
    Matrix joint = Matrix.of(2, 2, (s, t) -> covariance(3 * s, 3 * t) + (s == t ? 1 : 0));
    double determinant = Math.pow(joint.get(0, 0), 2) - Math.pow(joint.get(0, 1), 2);
    double expected = Math.log(determinant) + Vectors.dot(read, DENSE.inverse(joint).times(read));

    NoisySeries series = NoisySeries.of(new double[] {1.5, Double.NaN, Double.NaN, -0.4}, 1);

    assertThat(DRIFT.deviance(series)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void findsTheParametersThatDrewASeries() {
    Random random = new Random(1);
    double fading = Math.exp(-1 / 30.0);
    double slow = 0;
    double[] values = new double[20_000];
    for (int t = 0; t < values.length; t++) {
      slow = fading * slow + Math.sqrt(4 * (1 - fading * fading)) * random.nextGaussian();
      values[t] = slow + random.nextGaussian();
    }

    Drift drift = Drift.initial(1);
    for (int step = 0; step < 12; step++) {
      drift = drift.improved(NoisySeries.of(values, 1e6));
    }

    assertThat(drift.memory()).isCloseTo(30, withinPercentage(40));
    assertThat(drift.slow()).isCloseTo(4, withinPercentage(40));
    assertThat(drift.white()).isCloseTo(1, withinPercentage(40));
  }
}
