package org.gfrft.core.fill.stored;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.Scope;
import org.gfrft.core.fill.blend.Goal;
import org.gfrft.core.fill.sensor.ValueRange;
import org.gfrft.core.fill.time.Cells;
import org.gfrft.core.fill.time.Clock;
import org.gfrft.core.fill.time.Timeline;

/** Learned fillers with their weights. It fills any window of new rows, and keeps nothing of it. */
public final class StoredBlend {
  private static final Map<Scope, String> PREFIXES =
      Map.of(Scope.READ_SENSORS, "read.", Scope.UNREAD_SENSORS, "unread.");

  private final List<StoredStage> stages;
  private final int[] hops;
  private final boolean isSeries;
  private final Goal goal;
  private final Clock clock;

  StoredBlend(List<StoredStage> stages, int[] hops, boolean isSeries, Goal goal, Clock clock) {
    this.stages = List.copyOf(stages);
    this.hops = hops.clone();
    this.isSeries = isSeries;
    this.goal = goal;
    this.clock = clock;
  }

  public ValueRange quantity() {
    return goal.quantity();
  }

  public Clock clock() {
    return clock;
  }

  public boolean isSeries() {
    return isSeries;
  }

  /** Returns how many rows to either side of a row its fillers use. */
  public int context() {
    return isSeries ? stages.stream().mapToInt(StoredStage::context).max().orElse(0) : 0;
  }

  /** Returns the names of the plugins that it needs. */
  public List<String> pluginNames() {
    return stages.stream().flatMap(StoredStage::pluginNames).distinct().toList();
  }

  /**
   * Returns this blend for a window. Temperatures learned in summer were taken never to change
   * sign, and a window with frost shows that they do.
   */
  public StoredBlend admitting(Matrix rows) {
    Goal wider = new Goal(goal.quantity().admitting(rows), goal.statistic());
    return new StoredBlend(
        stages.stream().map(stage -> stage.with(wider)).toList(), hops, isSeries, wider, clock);
  }

  /** Returns the estimates of the rows {@code from} to {@code to} − 1 of a window. */
  public Estimates fill(Matrix rows, Optional<double[]> times, int from, int to, Effort effort) {
    Optional<double[]> used = times.filter(any -> isSeries);
    Timeline timeline = clock.timeline(rows.rows(), used);
    Matrix series = timeline.series(rows);
    int[] steps = Arrays.copyOf(timeline.stepsFrom(from), to - from);
    // A mean lies some deviations from the median.
    boolean deviations = effort.deviations() || goal.statistic() == Goal.Statistic.MEAN;
    Stretch stretch =
        new Stretch(
            series,
            Arrays.stream(steps).min().orElseThrow(),
            Arrays.stream(steps).max().orElseThrow() + 1,
            clock.firstStep(timeline, used),
            new Effort(effort.algebra(), deviations, effort.maxGap(), effort.notes()));
    Estimates filled = Scope.unfilled(series);
    for (StoredStage stage : stages) {
      filled = stage.fill(filled, stage.scope().kinds(series, hops, isSeries), stretch);
    }
    Cells leftEmpty = Cells.inGapsLongerThan(effort.maxGap(), series, timeline.times());
    return new Estimates(
        rows(filled.values(), steps, leftEmpty), rows(filled.deviations(), steps, leftEmpty));
  }

  private static Matrix rows(Matrix series, int[] steps, Cells leftEmpty) {
    return Matrix.of(
        steps.length,
        series.rows(),
        (row, i) -> leftEmpty.has(i, steps[row]) ? Double.NaN : series.get(i, steps[row]));
  }

  /** Returns all its numbers. They are finite: a missing bound is the largest double. */
  public Map<String, Matrix> arrays() {
    ValueRange quantity = goal.quantity();
    Map<String, Matrix> arrays = new TreeMap<>();
    arrays.put("hops", Matrix.ofRows(Arrays.stream(hops).asDoubleStream().toArray()));
    arrays.put(
        "quantity",
        row(
            Math.max(-Double.MAX_VALUE, quantity.lowest()),
            Math.min(Double.MAX_VALUE, quantity.highest()),
            quantity.turn()));
    arrays.put("flags", row(isSeries ? 1 : 0, goal.statistic() == Goal.Statistic.MEAN ? 1 : 0));
    arrays.put("clock", row(clock.interval(), clock.origin(), clock.cycle()));
    for (StoredStage stage : stages) {
      arrays.putAll(Prefixes.prefixed(prefix(stage.scope()), stage.arrays(pluginNames())));
    }
    return Collections.unmodifiableMap(arrays);
  }

  private static Matrix row(double... values) {
    return Matrix.ofRows(values);
  }

  private static String prefix(Scope scope) {
    return Objects.requireNonNull(PREFIXES.get(scope));
  }

  /** Undoes {@link #arrays}, given the plugins of {@link #pluginNames}. */
  public static StoredBlend restore(
      Map<String, Matrix> arrays, List<Configured<Filler>> plugins, int sensors) {
    StoredArrays stored = new StoredArrays(arrays);
    int[] hops =
        Arrays.stream(stored.get("hops", 1, sensors).row(0)).mapToInt(hop -> (int) hop).toArray();
    double[] bounds = stored.get("quantity", 1, 3).row(0);
    double[] flags = stored.get("flags", 1, 2).row(0);
    double[] clock = stored.get("clock", 1, 3).row(0);
    if (Arrays.stream(hops).anyMatch(hop -> hop < 0) || bounds[0] > bounds[1] || clock[2] < 1) {
      throw new BadInputException("array 'hops', 'quantity' or 'clock' is out of range");
    }
    Goal goal =
        new Goal(
            new ValueRange(bounds[0], bounds[1], bounds[2]),
            flags[1] != 0 ? Goal.Statistic.MEAN : Goal.Statistic.MEDIAN);
    List<StoredStage> stages =
        scopes(hops).stream()
            .map(
                scope ->
                    StoredStage.restore(
                        scope, Prefixes.under(prefix(scope), arrays), plugins, goal, sensors))
            .toList();
    return new StoredBlend(
        stages, hops, flags[0] != 0, goal, new Clock(clock[0], clock[1], (int) clock[2]));
  }

  static List<Scope> scopes(int[] hops) {
    return Arrays.stream(hops).allMatch(hop -> hop == 0)
        ? List.of(Scope.READ_SENSORS)
        : List.of(Scope.READ_SENSORS, Scope.UNREAD_SENSORS);
  }
}
