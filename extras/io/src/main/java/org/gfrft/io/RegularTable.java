package org.gfrft.io;

import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.time.TimeGrid;

/**
 * A table on a regular grid of times, in time order. Each row of the original goes to the nearest
 * time of the grid, and a time that gets none becomes an empty row.
 *
 * @since 1.1
 */
public final class RegularTable implements SignalTable {
  /** A grid with so many times as many rows, beyond a day of minutes, comes from a wrong step. */
  private static final int MOST_GROWTH = 100;

  private static final int ALWAYS_ALLOWED = 1440;

  private final SignalTable original;
  private final double[] times;
  private final Matrix values;

  /** The first of the original's rows that went to each time, or −1. */
  private final int[] sources;

  private final List<List<String>> labels;
  private int averaged;

  private RegularTable(SignalTable original, double[] stamps, TimeGrid grid, double turn) {
    this.original = original;
    long[] slots = Arrays.stream(stamps).mapToLong(grid::nearest).toArray();
    long first = Arrays.stream(slots).min().orElseThrow();
    double rows = 1.0 + Arrays.stream(slots).max().orElseThrow() - first;
    if (rows > Math.max(ALWAYS_ALLOWED, (double) MOST_GROWTH * stamps.length)
        || rows * original.values().columns() > Integer.MAX_VALUE) {
      throw new BadInputException(
          original.name()
              + ": the step would spread its "
              + stamps.length
              + " rows over "
              + (long) rows
              + "; take a longer one");
    }
    times = LongStream.range(first, first + (long) rows).mapToDouble(grid::time).toArray();
    sources = new int[times.length];
    Arrays.fill(sources, -1);
    int[] targets = Arrays.stream(slots).mapToInt(slot -> (int) (slot - first)).toArray();
    for (int row = targets.length - 1; row >= 0; row--) {
      sources[targets[row]] = row;
    }
    values = merged(targets, turn);
    labels = IntStream.range(0, times.length).mapToObj(row -> labels(row, stamps)).toList();
  }

  /**
   * Puts a table on a grid. Where a sensor has several readings at one time of it, they are
   * averaged.
   *
   * @param step the grid's interval, in the unit of the table's times
   * @param turn for angles the size of a full turn, so that they are averaged round it; else 0
   * @throws BadInputException if the table has no times, or the step is far too short for them
   */
  public static RegularTable of(SignalTable table, double step, double turn) {
    if (!(step > 0 && Double.isFinite(step))) {
      throw new BadInputException("a step is a number above 0, not " + step);
    }
    double[] stamps = stamps(table);
    return new RegularTable(table, stamps, TimeGrid.even(stamps, step), turn);
  }

  /**
   * Puts a table on a grid of the calendar, where local midnight stays midnight and months keep
   * their day. If the rows keep none, each goes to the month in which it lies.
   *
   * @param step a number of days, or of months and years
   * @throws BadInputException if the table has no dates, or the step is far too short for them
   * @since 1.2
   */
  public static RegularTable of(SignalTable table, Period step, double turn) {
    if (step.isNegative() || (step.get(ChronoUnit.DAYS) > 0) == (step.toTotalMonths() > 0)) {
      throw new BadInputException("a step is a number of days or of months above 0, not " + step);
    }
    double[] stamps = stamps(table);
    if (!table.hasDates()) {
      throw new BadInputException(table.name() + ": its times are no dates");
    }
    RegularTable grid =
        new RegularTable(table, stamps, TimeGrid.onCalendar(stamps, step, table::localTime), turn);
    // Twelve months such as 2/1/2024 look like twelve days of January.
    if (step.toTotalMonths() == 1 && grid.times.length == 1 && stamps.length > 1) {
      Hint order = Hint.of("if day and month are swapped, say {}", Remedy.DATE_ORDER);
      throw new BadFileException(
          new Note(table.name() + ": all its rows lie in one month", Optional.of(order)));
    }
    return grid;
  }

  private static double[] stamps(SignalTable table) {
    return table
        .times()
        .orElseThrow(
            () -> new BadInputException(table.name() + ": no column holds times to put on a grid"));
  }

  private Matrix merged(int[] targets, double turn) {
    int width = original.values().columns();
    double[] cells = new double[times.length * width];
    int[] counts = new int[cells.length];
    Arrays.fill(cells, Double.NaN);
    for (int row = 0; row < targets.length; row++) {
      double[] readings = original.values().row(row);
      for (int node = 0, cell = targets[row] * width; node < width; node++, cell++) {
        if (!Double.isNaN(readings[node])) {
          cells[cell] =
              ++counts[cell] == 1
                  ? readings[node]
                  : mean(cells[cell], readings[node], counts[cell], turn);
          averaged += counts[cell] == 2 ? 1 : 0;
        }
      }
    }
    return Matrix.wrap(times.length, width, cells);
  }

  private static double mean(double before, double reading, int count, double turn) {
    if (turn <= 0) {
      return before + (reading - before) / count;
    }
    double angle = before + Math.IEEEremainder(reading - before, turn) / count;
    double lowest = Math.min(before, reading) < 0 ? -turn / 2 : 0;
    return angle - turn * Math.floor((angle - lowest) / turn);
  }

  private List<String> labels(int row, double[] stamps) {
    if (sources[row] < 0) {
      return original.labelsAt(times[row]);
    }
    List<String> own = original.labels().get(sources[row]);
    if (stamps[sources[row]] == times[row]) {
      return own;
    }
    List<String> moved = original.labelsAt(times[row]);
    return IntStream.range(0, own.size())
        .mapToObj(k -> moved.get(k).isEmpty() ? own.get(k) : moved.get(k))
        .toList();
  }

  /** Returns the number of empty rows that were added. */
  public int addedRows() {
    return (int) Arrays.stream(sources).filter(source -> source < 0).count();
  }

  /** Returns the number of the original's rows that were merged into an earlier one. */
  public int mergedRows() {
    return original.values().rows() - (times.length - addedRows());
  }

  /** Returns the number of cells that hold the mean of several readings. */
  public int averagedCells() {
    return averaged;
  }

  @Override
  public String name() {
    return original.name();
  }

  @Override
  public Matrix values() {
    return values;
  }

  /** Returns 0, 1, …: the grid's rows are not the file's. */
  @Override
  public List<Integer> rowNumbers() {
    return IntStream.range(0, times.length).boxed().toList();
  }

  @Override
  public List<List<String>> labels() {
    return labels;
  }

  @Override
  public Columns columns() {
    return original.columns();
  }

  @Override
  public Nodes nodes() {
    return original.nodes();
  }

  @Override
  public Optional<double[]> times() {
    return Optional.of(times.clone());
  }

  @Override
  public boolean hasDates() {
    return original.hasDates();
  }

  @Override
  public List<String> labelsAt(double time) {
    return original.labelsAt(time);
  }

  @Override
  public double localTime(double time) {
    return original.localTime(time);
  }
}
