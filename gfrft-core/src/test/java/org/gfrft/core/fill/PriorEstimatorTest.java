package org.gfrft.core.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.NonlinearPrior;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Setting;
import org.gfrft.core.Choice;
import org.gfrft.core.FilledTable;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Plugins;
import org.junit.jupiter.api.Test;

class PriorEstimatorTest {
  private static final int NODES = 20;
  private static final Response FALLING =
      (frequency, highest) -> 1e-4 + Math.exp(-20 * frequency / highest);
  private static final Gfrft RING =
      Gfrft.builder(Tables.ring(NODES, 0))
          .plugins(Plugins.installed().with(new Gaussian()).with(new Highest()))
          .build();

  /** Signals of mean 0 whose power falls along the spectrum of the order at hand. */
  private static final class Gaussian implements Prior, Prior.Prepared {
    @Override
    public String name() {
      return "gaussian";
    }

    @Override
    public String description() {
      return "A prior for tests";
    }

    @Override
    public Prior.Prepared prepare(Context context) {
      return this;
    }

    @Override
    public Recovery design(Setting setting) {
      Operator basis = setting.domain().filter(FALLING).times(setting.sampling().transpose());
      return new Recovery(basis, setting.sampling().times(basis).inverse());
    }

    @Override
    public Optional<double[]> mean() {
      return Optional.of(new double[NODES]);
    }

    @Override
    public Optional<Operator> covariance(Domain domain) {
      return Optional.of(domain.filter(FALLING));
    }
  }

  /** Every node is as high as the highest sample, which no matrix can say. */
  private static final class Highest implements NonlinearPrior {
    @Override
    public String name() {
      return "highest";
    }

    @Override
    public String description() {
      return "A non-linear prior for tests";
    }

    @Override
    public NonlinearPrior.Prepared prepare(Context context) {
      return setting ->
          samples ->
              DoubleStream.generate(() -> Arrays.stream(samples).max().orElseThrow())
                  .limit(NODES)
                  .toArray();
    }
  }

  @Test
  void aNonlinearPriorDecodesEachRowAndGetsACalibratedBand() {
    Matrix truth = draws(60, 1);
    Matrix holed = Tables.scattered(truth, 0.2);
    FilledTable filled = RING.filling(holed).prior(Choice.of("highest")).order(1).fill();

    assertThat(
            Tables.meanInGaps(
                holed,
                (t, i) ->
                    Math.abs(
                        filled.values().get(t, i)
                            - Arrays.stream(Observed.values(holed.row(t))).max().orElseThrow())))
        .isLessThan(1e-12);
    assertThat(Tables.coverage(filled, truth)).isBetween(0.8, 0.98);
  }

  private static Matrix draws(int rows, double order) {
    Random random = new Random(1);
    Response root = (frequency, highest) -> Math.sqrt(FALLING.at(frequency, highest));
    return RING.domain(order)
        .filter(root)
        .apply(Matrix.of(NODES, rows, (i, j) -> random.nextGaussian()))
        .transpose();
  }

  @Test
  void givesTheGaussianConditional() {
    Matrix truth = draws(1, 0.3);
    int[] observed = Tables.range(2, NODES);
    Matrix gamma = RING.domain(0.3).filter(FALLING).toMatrix().selectRows(observed);
    Matrix across = gamma.selectColumns(0, 1);
    Matrix weights =
        Tables.ALGEBRA.solve(gamma.selectColumns(observed), across).orElseThrow().transpose();
    Matrix remaining =
        RING.domain(0.3)
            .filter(FALLING)
            .toMatrix()
            .selectRows(0, 1)
            .selectColumns(0, 1)
            .minus(Tables.ALGEBRA.multiply(weights, across));

    FilledTable filled =
        RING.filling(Tables.without(truth, (i, j) -> j < 2))
            .prior(Choice.of("gaussian"))
            .order(0.3)
            .fill();

    assertThat(filled.values().selectColumns(0, 1).row(0))
        .containsExactly(weights.times(truth.selectColumns(observed).row(0)), within(1e-8));
    // One row hides too few readings to rescale the deviations.
    assertThat(filled.deviations().get(0, 1))
        .isCloseTo(Math.sqrt(remaining.get(1, 1)), within(1e-8));
  }

  @Test
  void crossValidationFindsTheOrderThatMadeTheSignals() {
    Matrix truth = draws(60, 0.6);
    FilledTable filled =
        RING.filling(Tables.scattered(truth, 0.2)).prior(Choice.of("gaussian")).fill();
    assertThat(filled.order()).hasValue(0.6);
    assertThat(Tables.coverage(filled, truth)).isBetween(0.8, 0.98);
  }

  @Test
  void anEmptyRowGetsThePriorsMean() {
    Matrix holed = Tables.without(draws(4, 1), (i, j) -> i == 2);
    FilledTable filled = RING.filling(holed).prior(Choice.of("gaussian")).order(1).fill();
    assertThat(filled.values().row(2)).containsOnly(0);
    assertThat(filled.deviations().get(2, 0)).isPositive();
  }
}
