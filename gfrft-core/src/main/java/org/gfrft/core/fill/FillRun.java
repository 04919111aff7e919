package org.gfrft.core.fill;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.blend.Calibration;
import org.gfrft.core.fill.blend.HiddenReadings;
import org.gfrft.core.fill.check.GapCopies;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.check.Holdout;
import org.gfrft.core.fill.check.Holes;
import org.gfrft.core.fill.time.Cells;

/** One table's checks on hidden readings, and then its real gaps, stage by stage. */
final class FillRun {
  // A small table hides few readings at once, so it is checked several times.
  private static final int ENOUGH_READINGS = 500;
  private static final int FEW_READINGS = 20;
  private static final int MOST_CHECKS = 8;
  private static final int CHECKED_CELLS = 100_000;

  private final FillTask task;
  private final FillJob job;
  private final Panel panel;

  /** The same estimators without their notes. */
  private final Panel rehearsal;

  private final Panel reference;
  private final Cells leftEmpty;
  private final List<Stage> stages = new ArrayList<>();

  /** A scope that has real gaps, and the estimators that suit it. */
  private record Stage(
      Scope scope, GapKinds kinds, IntPredicate eligible, HiddenReadings evidence) {}

  FillRun(FillTask task, Panel panel, Panel rehearsal, List<Scope> scopes, Panel reference) {
    this.task = task;
    this.panel = panel;
    this.rehearsal = rehearsal;
    this.reference = reference;
    job = task.job();
    Matrix series = task.series();
    leftEmpty = Cells.inGapsLongerThan(task.maxGap(), series, job.timeline().times());
    BitSet own = new BitSet();
    task.stepOfRow().forEach(own::set);
    int[] hops = new Holes(series, job.graph()).hops();
    List<Matrix> inputs = new ArrayList<>();
    for (Scope scope : scopes) {
      GapKinds kinds = scope.kinds(series, hops, job.isSeries());
      if (!kinds.isEmpty()) {
        Matrix input = inputs.isEmpty() ? series : Holes.only(series);
        boolean[] eligible = panel.eligible(input);
        double[] gaps = kinds.counts((i, t) -> own.get(t) && !leftEmpty.has(i, t));
        stages.add(
            new Stage(
                scope, kinds, k -> eligible[k], new HiddenReadings(eligible, gaps, job.goal())));
        inputs.add(input);
      }
    }
    panel.requireSuited(inputs);
  }

  FillOutcome fill(DoubleConsumer progress) {
    Matrix series = task.series();
    int checks =
        Math.max(1, Math.min(MOST_CHECKS, CHECKED_CELLS / series.rows() / series.columns()));
    for (int check = 0; check < checks && hiddenReadings() < ENOUGH_READINGS; check++) {
      rehearse(
          GapCopies.of(series, task.steps(), job.seed(), job.isSeries(), job.graph(), check),
          check == 0 ? done -> progress.accept(done / 2) : done -> {});
    }
    if (hiddenReadings() < FEW_READINGS && task.steps().length < series.columns()) {
      // A row or two cannot tell the fillers apart, so their gaps are copied into the history too.
      int[] all = IntStream.range(0, series.columns()).toArray();
      rehearse(
          GapCopies.of(series, all, job.seed(), job.isSeries(), job.graph(), checks), done -> {});
    }
    Estimates filled = Scope.unfilled(series);
    Map<Scope, Map<String, Double>> weights = new EnumMap<>(Scope.class);
    for (Stage stage : stages) {
      Calibration calibration = stage.evidence.calibration();
      int[] steps = stepsOf(stage, task.steps());
      List<Optional<Estimates>> estimates =
          panel.run(
              calibration::uses,
              filled.values(),
              steps,
              part(stage, done -> progress.accept((1 + done) / 2)));
      filled = stage.scope.fill(filled, stage.kinds, calibration, estimates, steps);
      if (stage.evidence.hasGaps()) {
        weights.put(stage.scope, panel.byLabel(stage.evidence.shares(calibration)));
      }
    }
    return new FillOutcome(
        task.table(leftEmpty.removedFrom(filled.values())),
        task.table(leftEmpty.removedFrom(filled.deviations())),
        stages.stream()
            .filter(stage -> stage.evidence.hasGaps())
            .flatMap(stage -> stage.evidence.crossValidated().stream())
            .toList(),
        weights,
        OptionalDouble.empty());
  }

  private int hiddenReadings() {
    return stages.stream().mapToInt(stage -> stage.evidence.size()).sum();
  }

  private void rehearse(Holdout holdout, DoubleConsumer progress) {
    int[] scored = holdout.steps(rehearsal.estimators().get(0).affordableSteps());
    if (scored.length == 0) {
      return;
    }
    Estimates filled = Scope.unfilled(holdout.remaining());
    int[] hops = new Holes(filled.values(), job.graph()).hops();
    for (Stage stage : stages) {
      Matrix series = filled.values();
      GapKinds kinds = stage.scope.kinds(series, hops, job.isSeries());
      int[] steps = stepsOf(stage, scored);
      List<Optional<Estimates>> estimates =
          rehearsal.run(stage.eligible, series, steps, part(stage, progress));
      stage.evidence.add(holdout, kinds, scored, estimates, reference.firstOpinion(series));
      if (!isLast(stage)) {
        filled = stage.scope.fill(filled, kinds, stage.evidence.calibration(), estimates, steps);
      }
    }
  }

  /** A stage that another builds on fills all steps. */
  private int[] stepsOf(Stage stage, int[] wanted) {
    return isLast(stage) ? wanted : IntStream.range(0, task.series().columns()).toArray();
  }

  private boolean isLast(Stage stage) {
    return stages.indexOf(stage) == stages.size() - 1;
  }

  private DoubleConsumer part(Stage stage, DoubleConsumer progress) {
    int before = stages.indexOf(stage);
    return done -> progress.accept((before + done) / stages.size());
  }
}
