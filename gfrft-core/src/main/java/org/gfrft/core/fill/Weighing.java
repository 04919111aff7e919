package org.gfrft.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.fill.blend.Calibration;
import org.gfrft.core.fill.blend.CheckedReading;
import org.gfrft.core.fill.blend.HiddenReading;
import org.gfrft.core.fill.blend.HiddenReadings;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.check.HidingPlan;
import org.gfrft.core.fill.check.HidingTrial;
import org.gfrft.core.fill.check.UnreadRegions;

/**
 * The engine's one loop: it hides readings, lets the estimators restore them, weighs and calibrates
 * them by their errors, and lets them learn from all readings. A fresh fill and a stored filler
 * differ only in their estimators and in their {@link HidingPlan}.
 */
public final class Weighing {
  private final Matrix series;
  private final FillJob job;
  private final EstimatorSet estimatorSet;
  private final HidingPlan plan;
  private final UnaryOperator<Matrix> reference;
  private final int[] hops;
  private final Map<Scope, HiddenReadings> evidence = new EnumMap<>(Scope.class);

  /**
   * What came of it.
   *
   * @param filled the series with estimates at the plan's wanted steps
   * @param weights for each stage with gaps, the mean weight of each estimator that had one
   */
  public record Weighed(
      List<Stage> stages, Estimates filled, Map<Scope, Map<String, Double>> weights) {}

  /** A probe's steps, as far as the stages so far have filled them. */
  private record Filled(HidingTrial.Probe probe, Estimates filled) {}

  /** One stage's estimates for a probe. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Attempt(
      Filled before, GapKinds kinds, List<Optional<Estimates>> estimates, int[] steps) {}

  /**
   * Finds the scopes that have work to do, and refuses named estimators that suit none of them.
   *
   * @param reference fills series as one would without a model, for the self-check to compare with
   */
  public Weighing(
      Matrix series,
      FillJob job,
      EstimatorSet estimatorSet,
      List<Scope> scopes,
      HidingPlan plan,
      UnaryOperator<Matrix> reference) {
    this.series = series;
    this.job = job;
    this.estimatorSet = estimatorSet;
    this.plan = plan;
    this.reference = reference;
    hops = new UnreadRegions(series, job.graph()).hops();
    List<Matrix> inputs = new ArrayList<>();
    for (Scope scope : scopes) {
      GapKinds kinds = scope.kinds(series, hops, job.isSeries());
      double[] gaps = plan.gaps(kinds);
      // Sensors never read come from the others, whose gaps are then filled even if not wanted.
      boolean needed = scope != scopes.get(scopes.size() - 1) && !kinds.isEmpty(allSteps(series));
      if (needed || Arrays.stream(gaps).sum() > 0) {
        Matrix input = scope == Scope.UNREAD_SENSORS ? UnreadRegions.only(series) : plan.example();
        evidence.put(
            scope,
            new HiddenReadings(
                estimatorSet.eligible(input), gaps, job.statistic(), scope.view(job.sensors())));
        inputs.add(input);
      }
    }
    estimatorSet.requireSuited(inputs);
  }

  /** Runs the plan's trials, and then learns from all readings. */
  public Weighed run(DoubleConsumer progress) {
    for (int index = 0; !evidence.isEmpty(); index++) {
      Optional<HidingTrial> trial =
          plan.trial(index, evidence.values().stream().mapToInt(HiddenReadings::size).sum());
      if (trial.isEmpty()) {
        break;
      }
      check(trial.get(), index == 0 ? done -> progress.accept(done / 2) : done -> {});
    }
    return learn(done -> progress.accept((1 + done) / 2));
  }

  /** Returns the hidden readings, each scored by a calibration that never saw it. */
  List<CheckedReading> selfCheck() {
    return evidence.values().stream()
        .filter(HiddenReadings::hasGaps)
        .flatMap(hidden -> hidden.crossValidated(job.algebra()).stream())
        .toList();
  }

  private void check(HidingTrial trial, DoubleConsumer progress) {
    if (trial.probes().stream().allMatch(probe -> probe.steps().length == 0)) {
      return;
    }
    List<Filled> open = new ArrayList<>();
    trial.probes().forEach(probe -> open.add(new Filled(probe, Stage.unfilled(probe.series()))));
    int[] trialHops = new UnreadRegions(trial.probes().get(0).series(), job.graph()).hops();
    evidence.forEach(
        (scope, hidden) -> {
          Matrix learned = open.get(0).filled.values();
          // A filler that the user named is trusted with any table as long as the one it accepted.
          boolean asks = !estimatorSet.named() || learned.columns() < series.columns();
          List<Optional<Estimator.Learned>> members =
              estimatorSet.learn(
                  k -> hidden.isEligible(k) && (!asks || estimatorSet.suits(k, learned)),
                  learned,
                  true,
                  part(scope, progress));
          List<Attempt> attempts = new ArrayList<>();
          for (Filled probe : open) {
            attempts.add(attempt(probe, scope, members, trialHops, hidden));
          }
          if (!isLast(scope)) {
            Stage stage = new Stage(scope, members, hidden.calibration());
            open.clear();
            for (Attempt one : attempts) {
              Estimates filled =
                  stage.blend(
                      one.before.filled, one.kinds, one.estimates, job.sensors(), one.steps);
              open.add(new Filled(one.before.probe, filled));
            }
          }
        });
  }

  /** Estimates a probe's hidden readings, and adds them to the evidence. */
  private Attempt attempt(
      Filled state,
      Scope scope,
      List<Optional<Estimator.Learned>> members,
      int[] trialHops,
      HiddenReadings hidden) {
    HidingTrial.Probe probe = state.probe;
    Matrix holed = state.filled.values();
    GapKinds kinds = scope.kinds(holed, trialHops, job.isSeries());
    int[] steps = isLast(scope) ? probe.steps() : allSteps(holed);
    if (steps.length == 0) {
      return new Attempt(state, kinds, List.of(), steps);
    }
    List<Optional<Estimates>> estimates =
        Stage.estimates(
            members, k -> true, Stretch.of(holed, steps, probe.firstStep(), job.withoutNotes()));
    hidden.addAll(HiddenReading.all(probe, kinds, estimates, reference.apply(holed)));
    if (scope == Scope.READ_SENSORS) {
      Parallel.map(
              job.algebra(),
              probe.origins().length,
              k -> forecast(probe, probe.origins()[k], members, trialHops))
          .forEach(hidden::addAll);
    }
    return new Attempt(state, kinds, estimates, steps);
  }

  /** Estimates one step's hidden readings with no later step in view. */
  private List<HiddenReading> forecast(
      HidingTrial.Probe whole,
      int step,
      List<Optional<Estimator.Learned>> members,
      int[] trialHops) {
    HidingTrial.Probe probe = whole.endingAt(step, Stage.context(members));
    Matrix holed = probe.series();
    Stretch stretch = Stretch.of(holed, probe.steps(), probe.firstStep(), job.withoutNotes());
    return HiddenReading.all(
        probe,
        Scope.READ_SENSORS.kinds(holed, trialHops, true),
        Stage.estimates(members, k -> true, stretch),
        reference.apply(holed));
  }

  private Weighed learn(DoubleConsumer progress) {
    List<Stage> stages = new ArrayList<>();
    Map<Scope, Map<String, Double>> weights = new EnumMap<>(Scope.class);
    Estimates filled = Stage.unfilled(series);
    for (Map.Entry<Scope, HiddenReadings> entry : evidence.entrySet()) {
      Scope scope = entry.getKey();
      Calibration calibration = entry.getValue().calibration();
      Matrix input = filled.values();
      int[] steps = isLast(scope) ? plan.wanted() : allSteps(series);
      GapKinds kinds = scope.kinds(input, hops, job.isSeries());
      // With no step wanted, the gaps are still to come, and may be of any kind.
      double[] shares =
          plan.wanted().length == 0 ? calibration.shares() : calibration.shares(kinds, steps);
      List<Optional<Estimator.Learned>> members =
          estimatorSet.learn(k -> shares[k] > 0, input, false, part(scope, progress));
      Stage stage = new Stage(scope, members, calibration);
      filled =
          stage.fill(filled, hops, job.isSeries(), job.sensors(), Stretch.of(input, steps, 0, job));
      stages.add(stage);
      if (entry.getValue().hasGaps()) {
        weights.put(scope, estimatorSet.byLabel(shares));
      }
    }
    progress.accept(1);
    return new Weighed(stages, filled, weights);
  }

  private static int[] allSteps(Matrix series) {
    return IntStream.range(0, series.columns()).toArray();
  }

  /** A stage that another builds on fills all steps. */
  private boolean isLast(Scope scope) {
    return scope == Collections.max(evidence.keySet());
  }

  private DoubleConsumer part(Scope scope, DoubleConsumer progress) {
    int before = List.copyOf(evidence.keySet()).indexOf(scope);
    return done -> progress.accept((before + done) / evidence.size());
  }
}
