package org.gfrft.core.search;

import java.util.function.IntFunction;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Baseline;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PluginContext;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Sampling;
import org.gfrft.core.operator.Accuracy;

/** One baseline on one part, at one K. It has no order. */
record BaselineRun(PartSignals signals, Configured<Baseline> baseline, Sampling whole) {
  /** Returns what the part adds to the errors of the whole's rows. */
  Errors errors() {
    Matrix truth = signals.observations().clean().columns();
    double[][] errors = new double[signals.trials().size()][truth.columns()];
    for (int trial = 0; trial < errors.length; trial++) {
      IntFunction<double[]> estimator = estimator(trial);
      for (int signal = 0; signal < truth.columns(); signal++) {
        double[] misses = estimator.apply(signal);
        Vectors.addMultiple(misses, -1, truth.column(signal));
        errors[trial][signal] = Vectors.squaredNorm(misses) / misses.length;
      }
    }
    return signals.inWhole(new Errors(errors, Accuracy.FULL));
  }

  /** Returns the estimate of each of the part's signals. */
  IntFunction<double[]> estimator(int trial) {
    RunContext runContext = signals.runContext();
    int size = runContext.graph().size();
    Sampling sampling = signals.part().sampling(whole);
    if (sampling.samples() == 0) {
      return signal -> new double[size];
    }
    Draws draws = signals.trials().get(trial);
    int[] nodes = draws.nodes(sampling, size);
    Observations observations = signals.observations();
    Matrix samples =
        observations
            .noisy(trial)
            .columns()
            .selectRows(nodes)
            .plus(draws.sampleNoise(sampling, observations.count()));
    Baseline.Prepared prepared =
        baseline.call(() -> baseline.plugin().prepare(new Request(runContext, baseline, nodes)));
    return signal ->
        baseline.call(
            () ->
                Configured.shaped("the estimate", prepared.estimate(samples.column(signal)), size));
  }

  private static final class Request extends PluginContext implements Baseline.Request {
    private final int[] nodes;

    Request(RunContext runContext, Configured<Baseline> baseline, int[] nodes) {
      super(runContext, baseline);
      this.nodes = nodes;
    }

    @Override
    public int[] nodes() {
      return nodes.clone();
    }
  }
}
