package org.gfrft.core.fill.sensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.time.Timeline;

/**
 * A table's lone wild readings, which are named to the user and not learned from.
 *
 * @param rest the table with a gap in their place
 */
public record WildReadings(List<Cell> cells, Matrix rest) {
  /** So many are named, and the others counted. */
  private static final int NAMED = 10;

  /** One wild reading. */
  public record Cell(int row, int sensor, double value) {}

  /** Finds them by the limits that each sensor's readings set. */
  public static WildReadings of(Matrix rows, Timeline timeline) {
    return of(rows, timeline, (sensor, known) -> WildLimits.of(known));
  }

  /** Finds them by limits that were learned before. */
  public static WildReadings of(Matrix rows, Timeline timeline, Sensors sensors) {
    return of(rows, timeline, (sensor, known) -> sensors.get(sensor).wild());
  }

  private static WildReadings of(
      Matrix rows, Timeline timeline, BiFunction<Integer, double[], WildLimits> limits) {
    int[] order = timeline.order();
    int[] read = new int[order.length];
    double[] values = new double[order.length];
    List<Cell> cells = new ArrayList<>();
    Set<Cell> absurd = new HashSet<>();
    for (int sensor = 0; sensor < rows.columns(); sensor++) {
      int count = 0;
      for (int row : order) {
        read[count] = row;
        values[count] = rows.get(row, sensor);
        count += Double.isNaN(values[count]) ? 0 : 1;
      }
      double[] known = Arrays.copyOf(values, count);
      WildLimits own = limits.apply(sensor, known);
      for (int k : own.find(known, place -> timeline.timeOf(read[place]))) {
        Cell cell = new Cell(read[k], sensor, known[k]);
        cells.add(cell);
        if (own.isAbsurd(Math.abs(known[k] - known[k == 0 ? 1 : k - 1]))) {
          absurd.add(cell);
        }
      }
    }
    // What several sensors see at once is an event, unless a logger wrote one value for all.
    Map<Integer, Set<Double>> valuesInRow =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    Cell::row, Collectors.mapping(Cell::value, Collectors.toSet())));
    cells.removeIf(
        cell -> valuesInRow.getOrDefault(cell.row, Set.of()).size() > 1 && !absurd.contains(cell));
    if (cells.isEmpty()) {
      return none(rows);
    }
    double[] rest = rows.toArray();
    cells.forEach(cell -> rest[cell.row * rows.columns() + cell.sensor] = Double.NaN);
    cells.sort(Comparator.comparingInt(Cell::row));
    return new WildReadings(List.copyOf(cells), Matrix.wrap(rows.rows(), rows.columns(), rest));
  }

  public static WildReadings none(Matrix rows) {
    return new WildReadings(List.of(), rows);
  }

  /**
   * Returns the notes on those in some rows.
   *
   * @param rowName gives the name of a row, such as "row 7"
   */
  public List<String> notes(IntPredicate rows, IntFunction<String> rowName, List<String> ids) {
    List<Cell> some = cells.stream().filter(cell -> rows.test(cell.row)).toList();
    List<String> notes = new ArrayList<>();
    for (Cell cell : some.subList(0, Math.min(NAMED, some.size()))) {
      notes.add(
          "%s: '%s' reads %s, far from its readings before and after, so nothing is learned from that one"
              .formatted(
                  rowName.apply(cell.row),
                  ids.get(cell.sensor),
                  Double.toString(cell.value).replaceFirst("\\.0$", "")));
    }
    if (some.size() > NAMED) {
      notes.add("nor is anything learned from " + (some.size() - NAMED) + " more such readings");
    }
    return notes;
  }
}
