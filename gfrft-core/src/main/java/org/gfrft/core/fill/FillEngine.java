package org.gfrft.core.fill;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.fill.blend.Statistic;

/** Fills a table at hand, with a blend of fillers or with a prior. */
public final class FillEngine {
  private final List<Configured<Filler>> fillers;
  private final Configured<Filler> reference;

  /**
   * Takes the plugins of one run.
   *
   * @param reference what one would do without a model, for the self-check to compare with
   */
  @Inject
  FillEngine(List<Configured<Filler>> fillers, Configured<Filler> reference) {
    this.fillers = fillers;
    this.reference = reference;
  }

  public List<Configured<Filler>> fillers() {
    return fillers;
  }

  /**
   * Fills a table with a blend of the fillers.
   *
   * @param named whether the user chose the fillers
   */
  public FillOutcome fill(FillTask task, boolean named, DoubleConsumer progress) {
    FillJob job = task.job();
    EstimatorSet estimatorSet =
        EstimatorSet.of(fillers, filler -> new FillerEstimator(filler, job), named, job.notes());
    Weighing weighing = weighing(task, estimatorSet, task.scopes(), Integer.MAX_VALUE);
    Weighing.Weighed weighed = weighing.run(progress);
    return new FillOutcome(
        weighed.filled(), weighing.selfCheck(), weighed.weights(), OptionalDouble.empty());
  }

  /**
   * Fills a table with a prior. The fillers complete the history of one that learns.
   *
   * @param order the prior's order, unless hidden readings are to choose it
   */
  public FillOutcome fill(
      FillTask task,
      RunContext runContext,
      Configured<Prior> prior,
      OptionalDouble order,
      DoubleConsumer progress) {
    FillJob job = task.job();
    FillJob plain = job.withoutNotes().with(Statistic.MEDIAN);
    Function<Matrix, Estimates> completer =
        series -> fill(FillTask.whole(series, plain), false, done -> {}).series();
    PriorEstimator estimator = new PriorEstimator(runContext, prior, order, completer, job);
    EstimatorSet estimatorSet =
        new EstimatorSet(
            List.of(estimator, new FillerEstimator(Means.CONFIGURED, job)), true, job.notes());
    Weighing weighing =
        weighing(task, estimatorSet, List.of(Scope.ALL_SENSORS), PriorEstimator.CHECKED_STEPS);
    Estimates filled = weighing.run(progress).filled();
    return new FillOutcome(filled, weighing.selfCheck(), Map.of(), estimator.lastOrder());
  }

  private Weighing weighing(
      FillTask task, EstimatorSet estimatorSet, List<Scope> scopes, int mostScoredSteps) {
    return new Weighing(
        task.series(),
        task.job(),
        estimatorSet,
        scopes,
        task.plan(mostScoredSteps),
        series -> withoutAModel(series, task.job().withoutNotes()));
  }

  /** Returns the reference's estimates, and the last resort's where it has none. */
  private Matrix withoutAModel(Matrix series, FillJob job) {
    EstimatorSet estimatorSet =
        EstimatorSet.of(
            List.of(reference), filler -> new FillerEstimator(filler, job), false, job.notes());
    List<Matrix> all =
        Stage.estimates(
                estimatorSet.learn(k -> estimatorSet.suits(k, series), series, true, done -> {}),
                k -> true,
                Stretch.of(series, new int[0], 0, job))
            .stream()
            .flatMap(Optional::stream)
            .map(Estimates::values)
            .toList();
    Matrix first = all.get(0);
    Matrix last = all.get(all.size() - 1);
    return Matrix.of(
        series.rows(),
        series.columns(),
        (i, t) -> Double.isNaN(first.get(i, t)) ? last.get(i, t) : first.get(i, t));
  }
}
