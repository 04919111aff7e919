package org.gfrft.core.fill.stored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.core.algebra.Statistics;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.FillEngine;
import org.gfrft.core.fill.FillJob;
import org.gfrft.core.fill.FillTask;
import org.gfrft.core.fill.Panel;
import org.gfrft.core.fill.Scope;
import org.gfrft.core.fill.blend.Calibration;
import org.gfrft.core.fill.blend.HiddenReadings;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.check.Holdout;
import org.gfrft.core.fill.check.Holdout.Role;
import org.gfrft.core.fill.check.Holes;
import org.gfrft.core.fill.check.Masks;
import org.gfrft.core.fill.time.Cells;
import org.gfrft.core.fill.time.Clock;

/**
 * Makes a {@link StoredBlend}. Nobody knows the gaps of the rows to come, so the fillers' stored
 * forms are weighed on readings hidden in all patterns, and on forecasts.
 */
public final class Training {
  // Shares of the readings that are hidden.
  private static final double CELLS = 0.03;
  private static final double BLOCKS = 0.05;
  private static final double OUTAGES = 0.02;
  private static final double SENSORS = 0.1;

  private static final int ORIGINS = 48;
  private static final int HORIZON = 12;

  private final List<Configured<Filler>> fillers;
  private final Panel panel;
  private final FillJob job;
  private final Matrix series;
  private final Clock clock;
  private final Effort effort;

  /** Takes the panel's fillers, the last resort included. */
  Training(List<Configured<Filler>> fillers, Panel panel, FillTask task, Clock clock) {
    this.fillers = fillers;
    this.panel = panel;
    this.clock = clock;
    job = task.job();
    series = task.series();
    effort = new Effort(job.algebra(), true, Integer.MAX_VALUE, note -> {});
  }

  /**
   * Learns a blend of the fillers that can be stored.
   *
   * @param named whether the user chose the fillers, which must then all be storable
   */
  public static StoredBlend store(FillEngine engine, FillTask task, boolean named, Clock clock) {
    List<Configured<Filler>> storable = new ArrayList<>();
    for (Configured<Filler> filler : engine.fillers()) {
      String refusal = "filler '" + filler.label() + "' cannot be stored";
      if (filler.plugin() instanceof StorableFiller) {
        storable.add(filler);
      } else if (named) {
        throw new BadInputException(refusal);
      } else {
        task.job().notes().accept(refusal + "; it is left out");
      }
    }
    Panel panel = FillEngine.panel(storable, task.job(), named, task.job().notes());
    return new Training(FillEngine.withLastResort(storable), panel, task, clock).learn();
  }

  StoredBlend learn() {
    Holes holes = new Holes(series, job.graph());
    List<Scope> scopes = StoredBlend.scopes(holes.hops());
    Holdout holdout = holdout(holes, scopes.size() > 1);
    Estimates whole = Scope.unfilled(series);
    Estimates rest = Scope.unfilled(holdout.remaining());
    int[] hops = new Holes(rest.values(), job.graph()).hops();
    List<StoredStage> stages = new ArrayList<>();
    List<Matrix> inputs = new ArrayList<>();
    for (Scope scope : scopes) {
      inputs.add(rest.values());
      GapKinds kinds = scope.kinds(rest.values(), hops, job.isSeries());
      boolean[] eligible = panel.eligible(rest.values());
      List<Optional<LearnedFiller>> trial = learn(eligible, rest.values());
      Stretch all = stretch(rest.values(), 0, 0);
      List<Optional<Estimates>> estimates = fill(trial, all);
      HiddenReadings evidence = new HiddenReadings(eligible, GapKinds.usual(), job.goal());
      evidence.add(series, kinds, all.wanted(), estimates);
      if (scope == Scope.READ_SENSORS && job.isSeries()) {
        addForecasts(evidence, trial, holdout, hops);
      }
      Calibration calibration = evidence.calibration();
      StoredStage stage = stage(scope, calibration, whole.values());
      stages.add(stage);
      if (stages.size() < scopes.size()) {
        rest = scope.fill(rest, kinds, calibration, estimates, all.wanted());
        whole = stage.fill(whole, scope.kinds(series, holes.hops(), job.isSeries()), all);
      }
    }
    panel.requireSuited(inputs);
    return new StoredBlend(stages, holes.hops(), job.isSeries(), job.goal(), clock);
  }

  private Holdout holdout(Holes holes, boolean wholeSensors) {
    Holdout holdout = new Holdout(series);
    SplittableRandom random = new SplittableRandom(job.seed());
    if (wholeSensors) {
      int[] steps = IntStream.range(0, series.columns()).toArray();
      long read = Arrays.stream(holes.hops()).filter(hop -> hop == 0).count();
      holes
          .copies(SENSORS * read, new Random(random.nextLong()))
          .forEach(sensor -> holdout.hideSensor(sensor, steps));
    }
    Masks.Hider hider = (sensor, step) -> holdout.hide(sensor, step, Role.SCORED);
    Masks.runs(series, OUTAGES, 1, HORIZON, true, random, hider);
    Masks.runs(series, BLOCKS, 2, 4 * HORIZON, false, random, hider);
    Masks.runs(series, CELLS, 1, 1, false, random, hider);
    return holdout;
  }

  private List<Optional<LearnedFiller>> learn(boolean[] eligible, Matrix from) {
    return IntStream.range(0, eligible.length)
        .mapToObj(
            k ->
                eligible[k] || k == eligible.length - 1
                    ? panel.attempt(
                        k, () -> LearnedFiller.learn(fillers.get(k), from, job.silent()))
                    : Optional.<LearnedFiller>empty())
        .toList();
  }

  private static List<Optional<Estimates>> fill(
      List<Optional<LearnedFiller>> fillers, Stretch stretch) {
    return fillers.stream().map(filler -> filler.map(one -> one.fill(stretch))).toList();
  }

  private Stretch stretch(Matrix window, int start, int from) {
    return new Stretch(
        window,
        from,
        window.columns(),
        clock.interval() > 0 ? OptionalLong.of(start) : OptionalLong.empty(),
        effort);
  }

  /** Cuts the series short at many steps. Every other cut loses all readings of its last steps. */
  private void addForecasts(
      HiddenReadings evidence, List<Optional<LearnedFiller>> trial, Holdout holdout, int[] hops) {
    int context =
        trial.stream().flatMap(Optional::stream).mapToInt(LearnedFiller::context).max().orElse(0);
    int[] ends =
        Statistics.evenSample(
            IntStream.rangeClosed(Math.min(series.columns(), 2 * HORIZON), series.columns())
                .toArray(),
            ORIGINS);
    Matrix remaining = holdout.remaining();
    for (int k = 0; k < ends.length; k++) {
      int start = Math.max(0, ends[k] - HORIZON - context);
      int[] steps = IntStream.range(start, ends[k]).toArray();
      int from = steps.length - (k % 2 == 0 ? 1 : Math.max(1, Math.min(HORIZON, steps.length / 2)));
      boolean blackout = k % 2 == 1;
      Cells cut = (i, t) -> blackout && t >= from;
      Stretch stretch = stretch(cut.removedFrom(remaining.selectColumns(steps)), start, from);
      GapKinds kinds = Scope.READ_SENSORS.kinds(stretch.series(), hops, true);
      evidence.add(series.selectColumns(steps), kinds, stretch.wanted(), fill(trial, stretch));
    }
  }

  /** Learns the fillers that earned a weight again, from all readings. */
  private StoredStage stage(Scope scope, Calibration calibration, Matrix from) {
    int[] used =
        IntStream.range(0, fillers.size())
            .filter(k -> calibration.uses(k) || k == fillers.size() - 1)
            .toArray();
    return new StoredStage(
        scope,
        Arrays.stream(used).mapToObj(k -> LearnedFiller.learn(fillers.get(k), from, job)).toList(),
        calibration.of(used));
  }
}
