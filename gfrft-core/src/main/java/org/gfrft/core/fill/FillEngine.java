package org.gfrft.core.fill;

import jakarta.inject.Inject;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.Workbench;
import org.gfrft.core.fill.blend.Goal;

/** Tries fillers on hidden readings, weighs and calibrates them, and then fills the real gaps. */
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

  /**
   * Fills a table with a blend of the fillers.
   *
   * @param named whether the user chose the fillers
   */
  public FillOutcome fill(FillTask task, boolean named, DoubleConsumer progress) {
    FillJob job = task.job();
    return new FillRun(
            task,
            panel(fillers, job, named, job.notes()),
            panel(fillers, job.silent(), named, job.notes()),
            List.of(Scope.READ_SENSORS, Scope.UNREAD_SENSORS),
            reference(job))
        .fill(progress);
  }

  /**
   * Fills a table with a prior. The fillers complete the history of one that learns.
   *
   * @param order the prior's order, unless hidden readings are to choose it
   */
  public FillOutcome fill(
      FillTask task,
      Workbench bench,
      Configured<Prior> prior,
      OptionalDouble order,
      DoubleConsumer progress) {
    FillJob job = task.job();
    FillJob plain = job.silent().with(new Goal(job.goal().quantity(), Goal.Statistic.MEDIAN));
    UnaryOperator<Matrix> completer =
        series -> fill(FillTask.whole(series, plain), false, done -> {}).values().transpose();
    PriorEstimator real = new PriorEstimator(bench, prior, order, completer, job);
    PriorEstimator rehearsal = new PriorEstimator(bench.silent(), prior, order, completer, job);
    Estimator means = new FillerEstimator(Means.CONFIGURED, job);
    return new FillRun(
            task,
            new Panel(List.of(real, means), true, job.notes()),
            new Panel(List.of(rehearsal, means), true, note -> {}),
            List.of(Scope.ALL_SENSORS),
            reference(job))
        .fill(progress)
        .at(real.lastOrder());
  }

  public List<Configured<Filler>> fillers() {
    return fillers;
  }

  public static List<Configured<Filler>> withLastResort(List<Configured<Filler>> fillers) {
    return Stream.concat(fillers.stream(), Stream.of(Means.CONFIGURED)).toList();
  }

  public static Panel panel(
      List<Configured<Filler>> fillers, FillJob job, boolean named, Consumer<String> notes) {
    return new Panel(
        withLastResort(fillers).stream()
            .<Estimator>map(filler -> new FillerEstimator(filler, job))
            .toList(),
        named,
        notes);
  }

  private Panel reference(FillJob job) {
    return panel(List.of(reference), job.silent(), false, note -> {});
  }
}
