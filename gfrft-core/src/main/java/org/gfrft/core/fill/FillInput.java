package org.gfrft.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.fill.blend.Statistic;
import org.gfrft.core.fill.sensor.Sensors;
import org.gfrft.core.fill.sensor.ValueRange;
import org.gfrft.core.fill.sensor.WildReadings;
import org.gfrft.core.fill.time.FillSchedule;
import org.gfrft.core.fill.time.Past;
import org.gfrft.core.fill.time.Timeline;

/** A table after its history, made ready for the engine: on steps, and without wild readings. */
public final class FillInput {
  private final Past past;
  private final FillSchedule schedule;
  private final Matrix rows;
  private final ValueRange quantity;
  private final WildReadings wild;

  /**
   * The rest of what the user has set.
   *
   * @param scored whether the estimates are only to be scored, so that no sensor need stay empty
   * @param maxGap longer gaps, in usual intervals, stay empty
   */
  public record Preferences(
      List<String> ids,
      Optional<Graph> graph,
      boolean scored,
      int maxGap,
      Statistic statistic,
      LinearAlgebra algebra,
      long seed) {}

  /** The engine's task, and the way back from its series to the table. */
  public record Prepared(
      FillTask task, FillSchedule.Steps steps, SteppedTable table, int firstRow) {
    public Estimates rows(Estimates series) {
      return table.filledRows(series, firstRow, table.rows().rows(), task.leftEmpty());
    }
  }

  /**
   * Joins the history and the table.
   *
   * @param range gives the possible values, from the readings
   */
  public FillInput(
      Matrix table, Past past, FillSchedule schedule, Function<Matrix, ValueRange> range) {
    this.past = past;
    this.schedule = schedule;
    int first = past.rows();
    rows =
        first == 0
            ? table
            : Matrix.of(
                first + table.rows(),
                table.columns(),
                (row, i) -> row < first ? past.readings().get(row, i) : table.get(row - first, i));
    wild =
        range.apply(rows).isAngle()
            ? WildReadings.none(rows)
            : WildReadings.of(rows, schedule.plain(past, rows));
    quantity = range.apply(wild.rest());
  }

  /** Returns the history's rows and then the table's. */
  public Matrix rows() {
    return rows;
  }

  /** Returns the {@link #rows} without their wild readings. */
  public Matrix trusted() {
    return wild.rest();
  }

  public ValueRange quantity() {
    return quantity;
  }

  /**
   * Returns the notes on what is not learned from, with rows named by their places in their tables.
   */
  public List<String> notes(
      IntFunction<String> tableRow, IntFunction<String> historyRow, List<String> ids) {
    List<String> notes = new ArrayList<>();
    if (past.repeats() > 0) {
      notes.add(
          "rows of the history that repeat the table's, and count only once: " + past.repeats());
    }
    int first = past.rows();
    notes.addAll(
        wild.notes(
            row -> true,
            row -> row < first ? historyRow.apply(row) : tableRow.apply(row - first),
            ids));
    return notes;
  }

  /** Finds the cycles, describes the sensors, and notes what the user should know of them. */
  public Prepared prepare(Preferences preferences, Consumer<String> notes) {
    int[] counts = Observed.counts(trusted());
    if (Arrays.stream(counts).allMatch(count -> count == 0)) {
      throw new BadInputException("there is no reading to estimate the gaps from");
    }
    quantity.requirePossible(trusted());
    FillSchedule.Steps steps = schedule.steps(past, trusted());
    Timeline timeline = steps.timeline();
    Matrix series = timeline.series(trusted());
    boolean isSeries = !schedule.independentRows();
    Sensors sensors = Sensors.of(series, quantity, isSeries);
    boolean fillsUnread =
        preferences.graph.isPresent()
            || preferences.scored
            || quantity.isAngle()
            || sensors.areAlike(i -> counts[i] > 0);
    FillNotes.unread(counts, preferences.ids, preferences.graph.isPresent(), fillsUnread, notes);
    if (schedule.periods().isEmpty() && preferences.statistic != Statistic.AS_ESTIMATED) {
      FillNotes.cycles(steps.reported(), notes);
    } else if (schedule.periods().filter(given -> !given.equals(steps.periods())).isPresent()) {
      notes.accept("the breaks between the rows are too long to follow every period given");
    }
    FillJob job =
        new FillJob(
            timeline,
            isSeries,
            steps.periods(),
            preferences.graph,
            sensors,
            preferences.statistic,
            preferences.algebra,
            preferences.seed,
            notes);
    FillTask task =
        new FillTask(
            series,
            timeline.stepsOf(past.rows(), rows.rows()),
            timeline.inGapsLongerThan(preferences.maxGap, rows, past.rows()),
            fillsUnread,
            job);
    return new Prepared(
        task,
        steps,
        new SteppedTable(rows, trusted(), timeline, sensors, preferences.algebra),
        past.rows());
  }
}
