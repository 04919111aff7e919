package org.gfrft.core.fill.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.algebra.Statistics;

/**
 * The plan for rows still to come, whose gaps nobody knows. The estimators learn from the earlier
 * rows and are scored on the later ones, as they will be in use: on gaps of all patterns, with and
 * without the rows after them.
 */
public final class FeedPlan implements HidingPlan {
  /** The shares of the rows that are learned from, in the first trial and in a second. */
  private static final double[] LEARNED = {0.75, 0.5};

  /** A shorter table, such as a map, is scored on the rows that are learned from. */
  private static final int FEWEST_STEPS_TO_CUT = 24;

  // A trial hides other readings again until it has had so many cells in view, or so often.
  private static final int SCORED_CELLS = 20_000;
  private static final int MOST_DRAWS = 8;

  /** A table of up to so many cells learns within a second, and so affords the second trial. */
  private static final int SMALL_CELLS = 50_000;

  // Each forecast is a fill of its own. A trial makes at most so many, for so many cells.
  private static final int MOST_ORIGINS = 400;
  private static final int ORIGIN_CELLS = 25_000;

  /** The share of the sensors that stand in for those never read. */
  private static final double SENSORS = 0.1;

  /** Runs of each class of distance among the {@link GapKinds}. */
  private static final List<Runs> PATTERNS =
      List.of(
          new Runs(0.03, 64, 128, false),
          new Runs(0.04, 11, 48, false),
          new Runs(0.04, 2, 10, false),
          new Runs(0.04, 1, 1, false));

  /** An outage of all sensors is one event, so many are hidden, in probes of their own. */
  private static final List<Runs> OUTAGES =
      List.of(new Runs(0.18, 2, 12, true), new Runs(0.08, 1, 1, true));

  private final Matrix series;
  private final GapCopies.Setting setting;
  private final boolean hidesSensors;

  private record Runs(double share, int shortest, int longest, boolean together) {}

  /**
   * Takes the series to learn from.
   *
   * @param hidesSensors whether sensors never read are to be filled too
   */
  public FeedPlan(Matrix series, GapCopies.Setting setting, boolean hidesSensors) {
    this.series = series;
    this.setting = setting;
    this.hidesSensors = hidesSensors;
  }

  @Override
  public int[] wanted() {
    return new int[0];
  }

  @Override
  public double[] gaps(GapKinds present) {
    return DoubleStream.generate(() -> 1).limit(GapKinds.COUNT).toArray();
  }

  @Override
  public Matrix example() {
    return holdout(Set.of(), PATTERNS, 0, false, new SplittableRandom(setting.seed())).remaining();
  }

  @Override
  public Optional<HidingTrial> trial(int index, int hidden) {
    int steps = series.columns();
    boolean small = (long) steps * series.rows() <= SMALL_CELLS;
    if (index >= (small ? LEARNED.length : 1)) {
      return Optional.empty();
    }
    SplittableRandom random = new SplittableRandom(setting.seed() + index);
    Set<Integer> sensors = hidesSensors ? sensorsToHide(random) : Set.of();
    int cut = (int) (LEARNED[index] * steps);
    int[] early =
        Observed.counts(series.selectColumns(IntStream.range(0, cut).toArray()).transpose());
    int readings =
        IntStream.range(0, early.length).filter(i -> !sensors.contains(i)).map(i -> early[i]).sum();
    if (steps < FEWEST_STEPS_TO_CUT || readings < 2) {
      Holdout holdout = holdout(sensors, PATTERNS, 0, true, random);
      return Optional.of(new HidingTrial(List.of(probe(holdout, 0, steps, MOST_ORIGINS))));
    }
    int end = index == 0 ? steps : (int) (LEARNED[index - 1] * steps);
    Holdout learned = holdout(sensors, List.of(), 0, false, random);
    // Fillers object to rows without a gap, so one reading is hidden.
    int cell = 0;
    while (cell < cut * series.rows()
        && !learned.hide(cell / cut, cell % cut, Holdout.Role.WITHHELD)) {
      cell++;
    }
    List<HidingTrial.Probe> probes = new ArrayList<>(List.of(probe(learned, cut, cut, 0)));
    int draws = Math.max(1, Math.min(MOST_DRAWS, SCORED_CELLS / series.rows() / (end - cut)));
    int origins = Math.max(1, Math.min(MOST_ORIGINS, ORIGIN_CELLS / series.rows()) / draws);
    for (int draw = 0; draw < draws; draw++) {
      probes.add(probe(holdout(sensors, PATTERNS, cut, false, random), cut, end, origins));
      probes.add(probe(holdout(sensors, OUTAGES, cut, false, random), cut, end, origins));
    }
    if (hidesSensors) {
      // Their band gets the error of the others' gaps from those, so no other is hidden here.
      probes.add(probe(holdout(sensors, List.of(), cut, true, random), cut, end, 0));
    }
    return Optional.of(new HidingTrial(probes));
  }

  private Set<Integer> sensorsToHide(SplittableRandom random) {
    UnreadRegions unread = new UnreadRegions(series, setting.graph());
    long read = Arrays.stream(unread.hops()).filter(hop -> hop == 0).count();
    return unread.copies(SENSORS * read, new Random(random.nextLong()));
  }

  /** Hides some sensors, and some patterns from a step on. */
  private Holdout holdout(
      Set<Integer> sensors,
      List<Runs> patterns,
      int from,
      boolean scoresSensors,
      SplittableRandom random) {
    Holdout holdout = new Holdout(series);
    int[] steps = IntStream.range(from, series.columns()).toArray();
    int[] scored = scoresSensors ? steps : new int[0];
    sensors.forEach(sensor -> holdout.hideSensor(sensor, scored));
    Matrix part = series.selectColumns(steps);
    Masks.Hider hider = (sensor, step) -> holdout.hide(sensor, from + step, Holdout.Role.SCORED);
    for (Runs runs : patterns) {
      Masks.runs(part, runs.share, runs.shortest, runs.longest, runs.together, random, hider);
    }
    return holdout;
  }

  /** Returns the steps before an end, scored from some step on. */
  private HidingTrial.Probe probe(Holdout holdout, int from, int end, int origins) {
    int[] scored =
        Arrays.stream(holdout.steps(Integer.MAX_VALUE)).filter(t -> t >= from && t < end).toArray();
    return new HidingTrial.Probe(
        holdout,
        holdout.remaining().selectColumns(IntStream.range(0, end).toArray()),
        0,
        scored,
        Statistics.evenSample(scored, setting.isSeries() ? origins : 0));
  }
}
