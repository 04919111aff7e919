package org.gfrft.core.fill;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.fill.check.GapCopies;
import org.gfrft.core.fill.check.Holdout;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.order.OrderChooser;

/**
 * A plugin's prior at work on each step's observed nodes. Unless an order is given, the one is
 * taken that best restores readings hidden for the purpose.
 */
final class PriorEstimator implements Estimator {
  /** The orders tried are 0 and so many more up to 1. */
  private static final int ORDERS = 10;

  // Each pattern of gaps costs a dense solve, at each order. So few steps tune the order, and few
  // are scored by the self-check.
  private static final int TUNING_STEPS = 12;
  static final int CHECKED_STEPS = 200;

  private final RunContext runContext;
  private final Configured<Prior> prior;
  private final OptionalDouble order;
  private final Function<Matrix, Estimates> completer;
  private final FillJob job;
  private OptionalDouble lastOrder = OptionalDouble.empty();

  /**
   * Prepares nothing yet.
   *
   * @param completer fills the history of a prior that learns from it: a covariance taken pair by
   *     pair across many gaps is too noisy to invert
   */
  PriorEstimator(
      RunContext runContext,
      Configured<Prior> prior,
      OptionalDouble order,
      Function<Matrix, Estimates> completer,
      FillJob job) {
    this.runContext = runContext;
    this.prior = prior;
    this.order = order;
    this.completer = completer;
    this.job = job;
  }

  /** Returns the order of the latest estimates. */
  OptionalDouble lastOrder() {
    return lastOrder;
  }

  @Override
  public String label() {
    return prior.label();
  }

  /** The prior is prepared only once the wanted steps are known, since they choose its order. */
  @Override
  public Learned learn(Matrix series, boolean isTrial, DoubleConsumer progress) {
    return stretch -> {
      double chosen = order.orElseGet(() -> validatedOrder(series, stretch.wanted()));
      lastOrder = OptionalDouble.of(chosen);
      Estimates history = history(series);
      Estimates own =
          new NodeRecovery(
                  prepare(
                      isTrial ? runContext.withoutNotes() : runContext, series, history.values()),
                  chosen)
              .estimate(series, stretch.wanted(), progress);
      // A prior that learned from the completed rows takes their estimates for readings.
      return new Estimates(
          own.values(),
          Matrix.of(
              series.rows(),
              series.columns(),
              (i, t) -> Math.hypot(own.deviations().get(i, t), history.deviations().get(i, t))));
    };
  }

  private double validatedOrder(Matrix series, int[] wanted) {
    Holdout holdout =
        GapCopies.of(series, wanted, new GapCopies.Setting(false, job.graph(), job.seed() - 1), 0);
    int[] steps = holdout.steps(TUNING_STEPS);
    if (steps.length == 0) {
      return 1;
    }
    Matrix training = holdout.remaining();
    Matrix remaining = training.selectColumns(steps);
    Matrix readings = series.selectColumns(steps);
    PreparedPrior prepared =
        prepare(runContext.withoutNotes(), training, history(training).values());
    double[] orders =
        IntStream.rangeClosed(0, ORDERS).mapToDouble(k -> (double) k / ORDERS).toArray();
    double[] errors = new double[orders.length];
    Arrays.setAll(
        errors,
        k -> {
          Matrix restored = new NodeRecovery(prepared, orders[k]).values(remaining);
          return meanSquare(restored.minus(readings).toArray());
        });
    return orders[OrderChooser.best(orders, errors, 0)];
  }

  /** Returns the series, completed if the prior learns from them. */
  private Estimates history(Matrix series) {
    return prior.call(prior.plugin()::needsHistory) && !series.isFinite()
        ? completer.apply(series)
        : new Estimates(series, Matrix.of(series.rows(), series.columns(), (i, t) -> 0));
  }

  /** The prior learns from every step that has a reading. */
  private PreparedPrior prepare(RunContext runContext, Matrix series, Matrix history) {
    double[] means = new double[series.columns()];
    Arrays.setAll(means, t -> Vectors.mean(series.column(t)));
    int[] read = IntStream.range(0, means.length).filter(t -> !Double.isNaN(means[t])).toArray();
    Matrix centred = Matrix.of(series.rows(), means.length, (i, t) -> series.get(i, t) - means[t]);

    return new PreparedPrior(
        runContext
            .withSignalEnergy(series.rows() * meanSquare(centred.toArray()))
            .withHistory(history.selectColumns(read).transpose()),
        prior);
  }

  private static double meanSquare(double[] values) {
    return Vectors.mean(Arrays.stream(values).map(value -> value * value).toArray());
  }
}
