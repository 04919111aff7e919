package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.Workbench;
import org.gfrft.core.method.Pipeline;
import org.gfrft.core.method.PreparedPrior;

/** The order search for one prior, which is prepared once for every K and filter. */
final class PriorSearch {
  private final Workbench bench;
  private final Experiment experiment;
  private final PreparedPrior prior;
  private final double[] mean;
  private final Observations deviations;
  private final Errors power;
  private final Optional<Validation> validation;

  PriorSearch(
      Workbench bench, Experiment experiment, Configured<Prior> prior, Observations observations) {
    this.bench = bench;
    this.experiment = experiment;
    this.prior = new PreparedPrior(bench, prior);
    Optional<double[]> known = this.prior.mean();
    mean = known.orElseGet(() -> new double[bench.graph().size()]);
    deviations = known.map(observations::minus).orElse(observations);
    power = new Errors(new double[][] {Norms.columnMeanSquares(experiment.signals())}, false);
    validation =
        bench
            .history()
            .map(
                past ->
                    new Validation(
                        bench, prior, false, experiment.grid(), experiment.trials().get(0)));
  }

  /** Returns one run for each mode of the pipeline. */
  List<Run> run(Function<PreparedPrior, Pipeline> pipelines, Progress progress) {
    Optional<List<Validation.Verdict>> verdicts =
        validation.flatMap(folds -> folds.judge(pipelines, progress));
    Pipeline pipeline = pipelines.apply(prior);
    Scorer scorer = Scorer.of(pipeline, deviations, experiment.trials());
    Grid grid = experiment.grid();
    List<List<Errors>> sweep =
        grid.sweep(bench.operators(), order -> progress.after(scorer.at(order)));
    List<Run> runs = new ArrayList<>();
    for (int mode : IntStream.range(0, pipeline.labels().size()).toArray()) {
      OptionalInt choice = verdicts.stream().mapToInt(all -> all.get(mode).index()).findAny();
      List<Errors> byOrder = sweep.stream().map(modes -> modes.get(mode)).toList();
      runs.add(run(pipeline, new ErrorCurves(grid, scorer, mode, byOrder, power, choice)));
    }
    bench.operators().forget();
    return runs;
  }

  private Run run(Pipeline pipeline, ErrorCurves curves) {
    String label = pipeline.labels().get(curves.mode());
    int samples = pipeline.sampling().samples();
    long deficient = curves.rankDeficientOrders();
    if (deficient > 0) {
      bench
          .notes()
          .accept(
              "%s is rank-deficient at K = %s, at %s of %s orders: it uses the pseudo-inverse"
                  .formatted(label, samples, deficient, curves.grid().size()));
    }
    boolean refine = experiment.refine();
    List<Outcome> signals =
        Parallel.map(bench.algebra(), deviations.count(), signal -> curves.outcome(signal, refine));
    Outcome overall = signals.size() == 1 ? signals.get(0) : curves.outcome(Errors.ALL, refine);
    return new Run(
        label,
        false,
        samples,
        Optional.of(
            new Run.Method(
                prior.label(),
                pipeline.modes().get(curves.mode()).label(),
                pipeline.sampling().filter())),
        overall,
        signals,
        estimator(curves.scorer(), curves.mode(), mean));
  }

  private static Run.Estimator estimator(Scorer scorer, int mode, double[] mean) {
    return (signal, order) -> {
      double[] estimate = scorer.only(signal).estimates(mode, order).column(0);
      for (int node = 0; node < estimate.length; node++) {
        estimate[node] += mean[node];
      }
      return estimate;
    };
  }
}
