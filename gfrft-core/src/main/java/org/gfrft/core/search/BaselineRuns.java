package org.gfrft.core.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Baseline;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PluginContext;
import org.gfrft.core.context.Workbench;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Sampling;

/** Scores what has no order, at one K: the baselines and the two yardsticks. */
record BaselineRuns(
    Workbench bench, Experiment experiment, Observations observations, Sampling sampling) {

  Run baseline(Configured<Baseline> baseline) {
    IntFunction<double[]> first = estimator(baseline, 0);
    double[][] errors = new double[experiment.trials().size()][observations.count()];
    for (int trial = 0; trial < errors.length; trial++) {
      IntFunction<double[]> estimator = trial == 0 ? first : estimator(baseline, trial);
      for (int signal = 0; signal < observations.count(); signal++) {
        Matrix estimate = Matrix.ofRows(estimator.apply(signal)).transpose();
        Matrix truth = experiment.signals().selectColumns(signal);
        errors[trial][signal] = Norms.columnMeanSquares(estimate.minus(truth))[0];
      }
    }
    return run(baseline.label(), false, errors, (signal, order) -> first.apply(signal));
  }

  private IntFunction<double[]> estimator(Configured<Baseline> baseline, int trial) {
    int size = bench.graph().size();
    Draws draws = experiment.trials().get(trial);
    int[] nodes = draws.nodes(sampling, size);
    Matrix samples =
        observations
            .noisy(trial)
            .columns()
            .selectRows(nodes)
            .plus(draws.sampleNoise(sampling, observations.count()));
    Baseline.Prepared prepared =
        baseline.call(() -> baseline.plugin().prepare(new Request(bench, baseline, nodes)));
    return signal ->
        baseline.call(
            () ->
                Configured.shaped("the estimate", prepared.estimate(samples.column(signal)), size));
  }

  /** Returns x̃ = 0, and what a random K-dimensional projection leaves of that on average. */
  List<Run> yardsticks() {
    int size = bench.graph().size();
    double[] power = Norms.columnMeanSquares(experiment.signals());
    double left = 1 - (double) sampling.samples() / size;
    double[] chance = Arrays.stream(power).map(error -> error * left).toArray();
    Run.Estimator zero = (signal, order) -> new double[size];
    return List.of(
        run("no-samples", true, new double[][] {power}, zero),
        run("chance", true, new double[][] {chance}, zero));
  }

  private Run run(String label, boolean yardstick, double[][] byTrial, Run.Estimator estimator) {
    Errors errors = new Errors(byTrial, false);
    List<Outcome> signals =
        IntStream.range(0, observations.count())
            .mapToObj(signal -> Outcome.withoutOrder(errors.trials(signal)))
            .toList();
    Outcome overall = Outcome.withoutOrder(errors.trials(Errors.ALL));
    return new Run(
        label, yardstick, sampling.samples(), Optional.empty(), overall, signals, estimator);
  }

  private static final class Request extends PluginContext implements Baseline.Request {
    private final int[] nodes;

    Request(Workbench bench, Configured<Baseline> baseline, int[] nodes) {
      super(bench, baseline);
      this.nodes = nodes;
    }

    @Override
    public int[] nodes() {
      return nodes.clone();
    }
  }
}
