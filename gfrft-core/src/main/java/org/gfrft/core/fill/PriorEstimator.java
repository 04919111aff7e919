package org.gfrft.core.fill;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.Workbench;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.search.Grid;

/**
 * A plugin's prior at work on each step's observed nodes. Unless an order is given, the one is
 * taken that best restores readings hidden for the purpose.
 *
 * @param completer fills the history of a prior that learns from it: a covariance taken pair by
 *     pair across many gaps is too noisy to invert
 */
record PriorEstimator(
    Workbench bench, Configured<Prior> prior, OptionalDouble order, Estimator completer, long seed)
    implements Estimator {
  private static final int ORDERS = 10;

  // Each pattern of gaps costs a dense solve, at each order.
  private static final int TUNING_STEPS = 12;
  private static final int CHECKED_STEPS = 200;

  @Override
  public int affordableSteps() {
    return CHECKED_STEPS;
  }

  @Override
  public Completion estimate(Matrix series, int[] wanted, DoubleConsumer progress) {
    double chosen = order.orElseGet(() -> validatedOrder(series, wanted));
    return new NodeRecovery(prepare(bench, series), chosen).estimate(series, wanted, progress);
  }

  private double validatedOrder(Matrix series, int[] wanted) {
    Holdout holdout = new Holdout(series, wanted, seed);
    int[] steps = holdout.steps(TUNING_STEPS);
    if (steps.length == 0) {
      return 1;
    }
    Matrix training = holdout.remaining();
    Matrix remaining = training.selectColumns(steps);
    Matrix readings = series.selectColumns(steps);
    PreparedPrior prepared = prepare(bench.silent(), training);
    double[] orders =
        IntStream.rangeClosed(0, ORDERS).mapToDouble(k -> (double) k / ORDERS).toArray();
    double[] errors = new double[orders.length];
    Arrays.setAll(
        errors,
        k -> {
          Matrix restored = new NodeRecovery(prepared, orders[k]).values(remaining);
          return meanSquare(restored.minus(readings).toArray());
        });
    return orders[Grid.best(orders, errors, 0)];
  }

  /** The prior learns from every step that has a reading. */
  private PreparedPrior prepare(Workbench workbench, Matrix series) {
    double[] means = new double[series.columns()];
    Arrays.setAll(means, t -> Observed.mean(series.column(t)));
    int[] read = IntStream.range(0, means.length).filter(t -> !Double.isNaN(means[t])).toArray();
    Matrix centred = Matrix.of(series.rows(), means.length, (i, t) -> series.get(i, t) - means[t]);
    boolean learns = prior.call(prior.plugin()::needsHistory);
    Matrix history = learns ? completer.estimate(series, read, done -> {}).values() : series;
    return new PreparedPrior(
        workbench
            .withSignalEnergy(series.rows() * meanSquare(centred.toArray()))
            .withHistory(history.selectColumns(read).transpose()),
        prior);
  }

  private static double meanSquare(double[] values) {
    return Observed.mean(Arrays.stream(values).map(value -> value * value).toArray());
  }
}
