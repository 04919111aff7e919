package org.gfrft.app.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.core.Filling;
import org.gfrft.io.RegularTable;
import org.gfrft.io.SignalTable;
import org.gfrft.report.render.PlainText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a table to fill runs in time. */
public final class FillTimeOptions {
  private static final String NONE = "none";

  @Option(names = "--independent-rows", description = "The rows are no series in time.")
  private boolean independentRows;

  @Option(
      names = "--period",
      paramLabel = "SPAN",
      split = ",",
      description =
          "The cycles, in rows or as 1d,1w,1y; or none. Default: from the stamps or the data.")
  private List<String> periods = new ArrayList<>();

  @Option(
      names = "--step",
      paramLabel = "SPAN",
      description =
          "Put the rows on a regular grid, such as 1h or 1mo: add absent rows, merge near stamps.")
  private @Nullable String step;

  @Option(
      names = "--max-gap",
      paramLabel = "SPAN",
      description = "Leave longer gaps empty. In rows, or as 6h. Default: fill all.")
  private @Nullable String maxGap;

  public boolean hasStep() {
    return step != null;
  }

  /**
   * Returns a table on the grid of --step, if that was given.
   *
   * @param turn the size of a full turn if the readings are angles, else 0
   */
  public SignalTable regular(SignalTable table, double turn, Job job) {
    if (step == null) {
      return table;
    }
    Span span = Span.of("--step", step);
    double length = table.times().isPresent() ? span.inTimesOf(table.hasDates()) : span.amount();
    RegularTable grid =
        span.onCalendar()
            .map(period -> RegularTable.of(table, period, turn))
            .orElseGet(() -> RegularTable.of(table, length, turn));
    if (grid.addedRows() + grid.mergedRows() > 0) {
      job.note(
          table.name()
              + ": on steps of "
              + step
              + ", added "
              + PlainText.count(grid.addedRows(), "empty row")
              + " and merged "
              + PlainText.count(grid.mergedRows(), "row")
              + " into others"
              + (grid.averagedCells() > 0
                  ? "; several readings are averaged in "
                      + PlainText.count(grid.averagedCells(), "cell")
                  : ""));
    }
    return grid;
  }

  Optional<double[]> times(SignalTable table) {
    return independentRows ? Optional.empty() : table.times();
  }

  void apply(Filling filling, SignalTable table, Job job) {
    filling.independentRows(independentRows);
    Optional<double[]> times = times(table);
    times.ifPresent(filling::times);
    boolean dates = times.isPresent() && table.hasDates();
    if (dates) {
      filling.day(Span.DAY);
    }
    OptionalDouble seconds = dates ? filling.interval() : OptionalDouble.empty();
    if (!periods.isEmpty()) {
      int[] rows =
          periods.equals(List.of(NONE))
              ? new int[0]
              : periods.stream().mapToInt(period -> period(period, seconds)).toArray();
      Flags.pass("--period", rows, filling::periods);
    }
    maxGap(seconds).ifPresent(filling::maxGap);
    times.ifPresent(all -> noteUneven(table.name(), all, filling.interval(), job));
  }

  private static int period(String text, OptionalDouble seconds) {
    Span span = Span.of("--period", text);
    double rows = span.inRows(seconds);
    if (!span.isInMonths() && Math.abs(rows - Math.rint(rows)) > 1e-3 * rows) {
      throw new BadInputException(
          "--period " + text + " is no whole number of rows, but " + PlainText.significant(rows));
    }
    return (int) Math.rint(rows);
  }

  /** Returns --max-gap in rows, given the seconds from one row to the next if there are dates. */
  public OptionalInt maxGap(OptionalDouble seconds) {
    if (maxGap == null) {
      return OptionalInt.empty();
    }
    int rows = (int) (Span.of("--max-gap", maxGap).inRows(seconds) + 1e-6);
    if (rows < 1) {
      throw new BadInputException("--max-gap " + maxGap + " is less than one row");
    }
    return OptionalInt.of(rows);
  }

  /** Tells the user of times that are not one usual interval apart. */
  public void noteUneven(String table, double[] times, OptionalDouble interval, Job job) {
    double[] sorted = Arrays.stream(times).sorted().toArray();
    if (interval.isPresent()
        && step == null
        && IntStream.range(1, sorted.length)
            .anyMatch(k -> Math.rint((sorted[k] - sorted[k - 1]) / interval.getAsDouble()) != 1)) {
      job.note(
          job.flags()
              .advise(
                  table + ": the rows are unevenly spaced, and each is filled at its own time",
                  "--step puts them on a regular grid"));
    }
  }
}
