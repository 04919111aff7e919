package org.gfrft.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.fill.FillOutcome;
import org.gfrft.core.fill.sensor.Sensors;
import org.gfrft.core.input.Summary;

/**
 * A table with its gaps estimated, from {@link Filling#fill} or a {@link StoredFiller}. It is
 * immutable.
 */
public final class FilledTable {
  private final Matrix readings;
  private final Matrix values;
  private final Matrix deviations;
  private final Optional<SelfCheck> selfCheck;
  private final OptionalDouble order;
  private final List<String> notes;

  /** What the sensors can read in each row, which may change along a feed. */
  private final List<Sensors> ranges;

  private final Map<String, Double> weights;
  private final List<Integer> periods;

  FilledTable(
      Matrix readings,
      Estimates rows,
      Sensors sensors,
      FillOutcome outcome,
      String reference,
      List<Integer> periods,
      List<String> notes) {
    this.readings = readings;
    this.periods = periods;
    this.notes = notes;
    ranges = Collections.nCopies(readings.rows(), sensors);
    values = rows.values();
    deviations = rows.deviations();
    selfCheck = SelfCheck.of(outcome.checked(), reference);
    order = outcome.order();
    weights = outcome.weights().values().stream().findFirst().orElse(Map.of());
  }

  /** Takes rows that had no self-check. */
  FilledTable(Matrix readings, Estimates rows, List<Sensors> ranges, List<String> notes) {
    this.readings = readings;
    this.ranges = ranges;
    this.notes = notes;
    values = rows.values();
    deviations = rows.deviations();
    selfCheck = Optional.empty();
    order = OptionalDouble.empty();
    weights = Map.of();
    periods = List.of();
  }

  /** Returns the pieces of a feed as one table. */
  static FilledTable joined(List<FilledTable> parts) {
    return new FilledTable(
        stacked(parts, FilledTable::readings),
        new Estimates(stacked(parts, FilledTable::values), stacked(parts, FilledTable::deviations)),
        parts.stream().flatMap(part -> part.ranges.stream()).toList(),
        parts.stream().flatMap(part -> part.notes.stream()).distinct().toList());
  }

  private static Matrix stacked(List<FilledTable> parts, Function<FilledTable, Matrix> part) {
    return Matrix.ofRows(
        parts.stream()
            .map(part)
            .flatMap(rows -> IntStream.range(0, rows.rows()).mapToObj(rows::row))
            .toArray(double[][]::new));
  }

  /** Returns the table as it was given, with NaN for a gap. */
  public Matrix readings() {
    return readings;
  }

  /** Returns the table with an estimate in each gap, and its readings unchanged. */
  public Matrix values() {
    return values;
  }

  /**
   * Returns each estimate's standard deviation, and 0 at a reading. They are scaled so that 1.645
   * of them to either side of an estimate make a 90% band.
   */
  public Matrix deviations() {
    return deviations;
  }

  /**
   * Returns the lower end of each 90% band, within the possible values, and each reading itself. An
   * angle's band runs upwards from here, and may pass through a full turn.
   *
   * @since 1.1
   */
  public Matrix lower() {
    return bandEnd(-1);
  }

  /**
   * Returns the upper end of each 90% band, like {@link #lower}.
   *
   * @since 1.1
   */
  public Matrix upper() {
    return bandEnd(1);
  }

  private Matrix bandEnd(int side) {
    return Matrix.of(
        values.rows(),
        values.columns(),
        (i, j) ->
            Double.isNaN(readings.get(i, j))
                ? ranges.get(i).bandEnd(j, values.get(i, j), deviations.get(i, j), side)
                : readings.get(i, j));
  }

  /** Returns the number of gaps that were filled. */
  public int gaps() {
    return missing(readings) - missing(values);
  }

  /**
   * Returns the number of cells that stay NaN: those in gaps longer than {@link Filling#maxGap},
   * and those with nothing to go by, whose sensors the {@link #notes} name.
   *
   * @since 1.1
   */
  public int leftEmpty() {
    return missing(values);
  }

  private static int missing(Matrix table) {
    return table.rows() * table.columns() - Arrays.stream(Observed.counts(table)).sum();
  }

  /**
   * Returns the mean weight of each filler that had one, the largest first. Sensors never read have
   * weights of their own, which are given only if there was no other gap.
   *
   * @since 1.1
   */
  public Map<String, Double> weights() {
    return weights;
  }

  /**
   * Returns the lengths of the cycles that were given, or that the readings show, in usual
   * intervals.
   *
   * @since 1.1
   */
  public List<Integer> periods() {
    return periods;
  }

  /** Returns the error on hidden readings, unless there was no gap or no reading to spare. */
  public Optional<SelfCheck> selfCheck() {
    return selfCheck;
  }

  /** Returns the order at which a {@link Filling#prior} was used. */
  public OptionalDouble order() {
    return order;
  }

  /** Returns what the user should know about this run. */
  public List<String> notes() {
    return notes;
  }

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() {
    return Summary.of(
        "table of %s and %s: %s filled, %s left empty"
            .formatted(
                Summary.count(values.rows(), "row"),
                Summary.count(values.columns(), "sensor"),
                Summary.count(gaps(), "gap"),
                leftEmpty()),
        selfCheck.stream().toList(),
        notes);
  }
}
