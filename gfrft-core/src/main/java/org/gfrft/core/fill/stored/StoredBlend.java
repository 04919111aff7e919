package org.gfrft.core.fill.stored;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.EstimatorOptions;
import org.gfrft.core.fill.Scope;
import org.gfrft.core.fill.Stage;
import org.gfrft.core.fill.SteppedTable;
import org.gfrft.core.fill.Stretch;
import org.gfrft.core.fill.blend.Statistic;
import org.gfrft.core.fill.sensor.Sensors;
import org.gfrft.core.fill.sensor.WildReadings;
import org.gfrft.core.fill.time.Gap;
import org.gfrft.core.fill.time.Timeline;

/** Learned fillers with their weights. It fills any window of new rows, and keeps nothing of it. */
public final class StoredBlend {

  private final Map<String, Matrix> arrays;
  private final List<String> pluginNames;
  private final StoredSetting setting;
  private final List<Stage> stages;

  /**
   * Some rows of a window, filled.
   *
   * @param sensors what the sensors can read, the window included
   * @param changed the sensors with gaps where they did not read as they were learned
   * @param withoutLevel the sensors that stay empty for want of anything to go by
   */
  public record FilledRows(
      Estimates rows,
      Sensors sensors,
      WildReadings wild,
      List<Integer> changed,
      List<Integer> withoutLevel) {}

  private StoredBlend(
      Map<String, Matrix> arrays,
      List<String> pluginNames,
      StoredSetting setting,
      List<Stage> stages) {
    this.arrays = arrays;
    this.pluginNames = pluginNames;
    this.setting = setting;
    this.stages = stages;
  }

  /** Returns the blend of some {@link #arrays}, given the plugins of {@link #pluginNames}. */
  public static StoredBlend restore(
      Map<String, Matrix> arrays, List<Configured<Filler>> plugins, int sensors) {
    Map<String, Matrix> current = FormatOne.migrated(arrays, sensors);
    StoredArrays stored = new StoredArrays(current);
    StoredSetting setting = StoredSetting.restore(stored, sensors);
    return new StoredBlend(
        Map.copyOf(arrays),
        plugins.stream().map(filler -> filler.plugin().name()).toList(),
        setting,
        StoredSetting.scopes(stored).stream()
            .map(scope -> StageArrays.restore(scope, current, plugins, setting))
            .toList());
  }

  /** Returns all its numbers, in the format that it was restored from. */
  public Map<String, Matrix> arrays() {
    return arrays;
  }

  /** Returns the names of the plugins that it needs. */
  public List<String> pluginNames() {
    return pluginNames;
  }

  public StoredSetting setting() {
    return setting;
  }

  /** Returns how many rows to either side of a row it uses. */
  public int context() {
    return setting.isSeries()
        ? stages.stream()
            .mapToInt(stage -> Stage.context(stage.members()))
            .reduce(ChangedSensor.CONTEXT, Math::max)
        : 0;
  }

  /**
   * Fills the rows {@code from} to {@code to} − 1 of a window.
   *
   * @param maxGap longer gaps, in usual intervals, stay empty
   */
  public FilledRows fill(
      Matrix rows,
      Optional<double[]> times,
      int from,
      int to,
      int maxGap,
      EstimatorOptions options) {
    Timeline timeline = setting.clock().timeline(rows, times.filter(any -> setting.isSeries()));
    WildReadings wild =
        WildReadings.of(withoutFuture(rows, timeline, from, to), timeline, setting.sensors());
    Matrix series = timeline.series(wild.rest());
    Sensors sensors = setting.sensors().admitting(series);

    int[] steps = timeline.stepsOf(from, to);
    // A row that shares its step lies between that step and the one before or after.
    int margin = timeline.sharesSteps() ? 1 : 0;
    int first = steps[0] - margin;
    int end = steps[steps.length - 1] + 1 + margin;

    Map<Integer, BitSet> changed =
        setting
            .agreement()
            .changed(
                series,
                Math.max(0, first - 2 * ChangedSensor.CONTEXT),
                setting.sensors(),
                setting.hops());
    List<Gap> followed =
        changed.keySet().stream()
            .flatMap(i -> Gap.all(i, series.row(i)).stream())
            .filter(
                gap ->
                    gap.start() < end
                        && gap.end() > first
                        && touches(gap, changed.getOrDefault(gap.sensor(), new BitSet())))
            .toList();
    int reach = followed.isEmpty() ? 0 : ChangedSensor.CONTEXT;
    // A mean lies some deviations from the median.
    boolean deviations = options.deviations() || setting.statistic() == Statistic.MEAN;
    Stretch stretch =
        new Stretch(
            series,
            timeline.times(),
            IntStream.range(Math.max(0, first - reach), Math.min(series.columns(), end + reach))
                .toArray(),
            setting.clock().firstStep(timeline),
            new EstimatorOptions(options.algebra(), deviations, options.notes()));

    Estimates filled = Stage.unfilled(changed.isEmpty() ? series : without(series, changed));
    for (Stage stage : stages) {
      filled = stage.fill(filled, setting.hops(), setting.isSeries(), sensors, stretch);
      // Sensors never read come next, from the others as they read now.
      if (stage.scope() == Scope.READ_SENSORS && !changed.isEmpty()) {
        filled = follow(series, filled, changed, followed, sensors);
      }
    }
    Matrix values = filled.values();
    return new FilledRows(
        new SteppedTable(rows, wild.rest(), timeline, sensors, options.algebra())
            .filledRows(filled, from, to, timeline.inGapsLongerThan(maxGap, rows, 0)),
        sensors,
        wild,
        followed.stream().map(Gap::sensor).distinct().toList(),
        IntStream.range(0, series.rows())
            .filter(i -> Double.isNaN(values.get(i, steps[0])))
            .boxed()
            .toList());
  }

  /**
   * Returns a window without the rows that came before the wanted ones, but are stamped far later.
   * Their clock was wrong.
   */
  private static Matrix withoutFuture(Matrix rows, Timeline timeline, int from, int to) {
    double latest = IntStream.range(from, to).mapToDouble(timeline::timeOf).max().orElseThrow();
    IntPredicate future = row -> row < from && timeline.timeOf(row) > latest + rows.rows();

    return IntStream.range(0, from).anyMatch(future)
        ? Matrix.of(
            rows.rows(),
            rows.columns(),
            (row, i) -> future.test(row) ? Double.NaN : rows.get(row, i))
        : rows;
  }

  /** Returns whether a gap, or a reading beside it, is at one of some steps. */
  private static boolean touches(Gap gap, BitSet steps) {
    return !steps.get(Math.max(0, gap.start() - 1), gap.end() + 1).isEmpty();
  }

  private static Matrix without(Matrix series, Map<Integer, BitSet> cells) {
    double[] rest = series.toArray();
    cells.forEach(
        (i, steps) -> steps.stream().forEach(t -> rest[i * series.columns() + t] = Double.NaN));
    return Matrix.wrap(series.rows(), series.columns(), rest);
  }

  /** Gives the changed sensors their readings back, and fills some of their gaps from those. */
  private static Estimates follow(
      Matrix series,
      Estimates filled,
      Map<Integer, BitSet> changed,
      List<Gap> gaps,
      Sensors sensors) {
    double[][] values = new double[series.rows()][];
    double[][] deviations = new double[series.rows()][];
    Arrays.setAll(values, filled.values()::row);
    Arrays.setAll(deviations, filled.deviations()::row);
    changed.forEach(
        (i, steps) -> {
          double[] readings = series.row(i);
          double[] expected = new double[readings.length];
          for (int t = 0; t < readings.length; t++) {
            expected[t] = steps.get(t) ? values[i][t] : Double.NaN;
            values[i][t] = Double.isNaN(readings[t]) ? values[i][t] : readings[t];
            deviations[i][t] = Double.isNaN(readings[t]) ? deviations[i][t] : 0;
          }
          ChangedSensor sensor =
              new ChangedSensor(readings, expected, sensors.get(i), sensors.quantity());
          for (Gap gap : gaps.stream().filter(gap -> gap.sensor() == i).toList()) {
            sensor.fill(gap, values[i], deviations[i]);
            for (int t = gap.start(); t < gap.end(); t++) {
              values[i][t] = sensors.possible(i, values[i][t]);
            }
          }
        });
    return new Estimates(Matrix.ofRows(values), Matrix.ofRows(deviations));
  }
}
