package org.gfrft.app.io.table;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.app.io.shape.Grid;
import org.gfrft.app.io.shape.Ids;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.app.io.shape.Row;

/** Recognises a header of numeric ids, and the columns that hold labels. */
final class Headers {
  private static final Set<String> TIMES =
      Set.of(
          "time",
          "times",
          "timestamp",
          "timestamps",
          "date",
          "dates",
          "datetime",
          "ts",
          "step",
          "timestep",
          "epoch",
          "zeit",
          "datum");
  private static final Set<String> INDEXES =
      Set.of(
          "index",
          "idx",
          "unnamed0",
          "row",
          "id",
          "label",
          "name",
          "signal",
          "year",
          "month",
          "day",
          "hour",
          "minute",
          "node",
          "nodeid",
          "sensor",
          "sensorid",
          "station",
          "stationid");
  // So many distinct whole numbers do not head a table of fractions by chance.
  private static final int CONVINCING = 6;

  private Headers() {}

  static boolean namesTime(String header) {
    return TIMES.contains(Ids.word(header));
  }

  /** Returns whether a column's header says that it holds labels. */
  static boolean namesLabel(Grid grid, int column) {
    String name = grid.name(column);
    return (name.isEmpty() && grid.header().isPresent() && column == 0)
        || namesTime(name)
        || INDEXES.contains(Ids.word(name));
  }

  /** Returns whether most of a row's cells name distinct nodes. */
  static boolean namesNodes(Row row, Nodes nodes, Ids ids) {
    if (!nodes.isNamed() || row.width() < 2) {
      return false;
    }
    BitSet found = new BitSet();
    int strangers = 0;
    boolean words = false;
    for (int column = 0; column < row.width() && 4 * strangers <= row.width() + 2; column++) {
      int node = row.isBlank(column) ? -1 : ids.find(row.id(column));
      if (node >= 0 && !found.get(node)) {
        found.set(node);
        words |= !row.isNumber(column);
      } else if (row.isNumber(column)) {
        strangers++;
      }
    }
    // Small whole readings can pass for ids too, so those are left to settle().
    return words && found.cardinality() >= 2 && 2 * found.cardinality() >= row.filled();
  }

  /** Takes a first row of numbers for the header, if it is one. */
  static void settle(Grid grid, Nodes nodes, Optional<Boolean> said) {
    if (grid.header().isPresent() || said.equals(Optional.of(false))) {
      return;
    }
    if (IntStream.range(0, grid.width()).allMatch(grid::isText)) {
      throw grid.origin().refusal("there are no rows of numbers");
    }
    if (said.isPresent()) {
      grid.promoteFirstRow();
    } else if (grid.sample().size() > 1) {
      guess(grid, nodes);
    }
  }

  private static void guess(Grid grid, Nodes nodes) {
    Row first = grid.sample().get(0);
    List<Row> body = grid.sample().subList(1, grid.sample().size());
    int start = 0;
    while (start < grid.width() && !first.isNumber(start)) {
      start++;
    }
    List<String> ids = first.ids(start, grid.width());
    for (int column = start; column < grid.width(); column++) {
      if (!first.isWhole(column) || first.number(column) < 0) {
        return;
      }
    }
    boolean dated = start > 0 && TimeStamps.isDate(first.text(0));
    if (ids.isEmpty() || dated) {
      return;
    }
    boolean corner = start > 0 && isCorner(first, body.get(body.size() - 1));
    Contrast contrast = Contrast.of(first, body, start, grid.width());
    boolean distinct = new HashSet<>(ids).size() == ids.size();
    boolean known = distinct && nodes.isNamed() && areAllIn(ids, new Ids(nodes.allIds()));
    boolean counting = Ids.countFrom(0, ids) || Ids.countFrom(1, ids);
    if (corner || (known && ids.size() > 1)) {
      grid.promoteFirstRow();
    } else if (contrast.padded()
        || (contrast.apart() && ids.size() > 1 && (distinct || contrast.fractional()))
        || (counting && (contrast.fractional() || (ids.size() > 1 && first.number(start) == 0)))
        || (distinct && contrast.fractional() && ids.size() >= CONVINCING && contrast.outside())) {
      grid.origin()
          .note("took " + first.place() + " for node ids; --no-header reads it as a signal");
      grid.promoteFirstRow();
    } else if (distinct && ids.size() >= CONVINCING && (counting || contrast.fractional())) {
      throw grid.origin()
          .refusal(first.place(), "these may be node ids or readings; say --header or --no-header");
    } else if (distinct && ids.size() > 1) {
      grid.origin().note("took " + first.place() + " for a signal; --header reads it as node ids");
    }
  }

  /** Whether the first cell heads a column of labels: blank, a known name, or a word over dates. */
  private static boolean isCorner(Row first, Row last) {
    String word = Ids.word(first.text(0));
    if (first.isBlank(0)) {
      return last.isText(0) || (last.isWhole(0) && first.number(1) == 0 && first.number(2) == 1);
    }
    return first.isText(0)
        && (TIMES.contains(word) || INDEXES.contains(word) || TimeStamps.isDate(last.text(0)));
  }

  private static boolean areAllIn(List<String> names, Ids ids) {
    for (String name : names) {
      if (ids.find(name) < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * How a first row of whole numbers differs from the rows below.
   *
   * @param padded it has leading zeros
   * @param fractional it is written without a decimal mark, and most readings are fractions
   * @param outside many of its numbers lie outside the readings' range
   * @param apart all its numbers lie far above the readings
   */
  private record Contrast(boolean padded, boolean fractional, boolean outside, boolean apart) {
    static Contrast of(Row first, List<Row> body, int from, int to) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      int balance = 0;
      for (Row row : body) {
        for (int column = from; column < to; column++) {
          if (row.isNumber(column)) {
            low = Math.min(low, row.number(column));
            high = Math.max(high, row.number(column));
            balance += row.isWhole(column) ? -1 : 1;
          }
        }
      }
      boolean padded = false;
      boolean bare = true;
      boolean apart = low <= high;
      int outside = 0;
      for (int column = from; column < to; column++) {
        String text = first.text(column);
        double id = first.number(column);
        bare &= text.equals(first.id(column));
        padded |= text.length() > 1 && text.charAt(0) == '0';
        apart &= id > 10 * Math.max(10, high);
        outside += id < low || id > high ? 1 : 0;
      }
      return new Contrast(padded && bare, bare && balance > 0, 2 * outside > to - from, apart);
    }
  }
}
