package org.gfrft.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;

/** Turns a table that has a row for each node. */
final class Turning {
  private Turning() {}

  /**
   * Returns the column whose first cells name distinct nodes, if one of the labels in front does.
   */
  static OptionalInt idColumn(RawTable raw, Nodes nodes) {
    if (!nodes.isNamed() || raw.sample().size() < 2 || raw.width() < 2) {
      return OptionalInt.empty();
    }
    Ids ids = new Ids(nodes.allIds());
    if (raw.width() > 2 && raw.isCounter(0) && Headers.namesLabel(raw, 0) && lists(raw, 1, ids)) {
      return OptionalInt.of(1);
    }
    return IntStream.range(0, raw.width() - 1)
        .takeWhile(column -> column == 0 || (raw.isText(column - 1) && raw.isText(column)))
        .filter(column -> lists(raw, column, ids))
        .findFirst();
  }

  private static boolean lists(RawTable raw, int column, Ids ids) {
    BitSet found = new BitSet();
    for (Row row : raw.sample()) {
      int node = ids.find(row.id(column));
      if (node < 0 || found.get(node)) {
        return false;
      }
      found.set(node);
    }
    return true;
  }

  /** Returns how many columns in front hold ids or other labels, not signals. */
  static int labelColumns(RawTable raw, OptionalInt idColumn) {
    int count = idColumn.orElse(-1) + 1;
    while (count < raw.width() - 1
        && (raw.isText(count)
            || Headers.namesLabel(raw, count)
            || (count == 0 && isNumbering(raw)))) {
      count++;
    }
    return count;
  }

  /** Whether the first column counts, or has distinct whole numbers unlike those beside it. */
  private static boolean isNumbering(RawTable raw) {
    List<Row> rows = raw.sample();
    boolean unlike =
        rows.stream().allMatch(row -> row.number(0) > 10 * Math.max(10, row.number(1)))
            || 2 * rows.stream().filter(row -> row.isNumber(1) && !row.isWhole(1)).count()
                > rows.size();
    return raw.isCounter(0)
        || (unlike
            && rows.stream().allMatch(row -> row.isWhole(0) && row.text(0).equals(row.id(0)))
            && rows.stream().map(row -> row.id(0)).distinct().count() == rows.size());
  }

  /** Returns the rows of a table, if there is one for each node or they are known to name nodes. */
  static Optional<List<Row>> rows(RawTable raw, Nodes nodes, boolean named) {
    List<Row> rows = raw.peek(named ? Integer.MAX_VALUE : nodes.allIds().size() + 1);
    return named || Ids.isOneEach(nodes, rows.size()) ? Optional.of(rows) : Optional.empty();
  }

  /**
   * Returns the turned table.
   *
   * @param idColumn where the rows' ids are, if they have any
   * @param signals the columns that become rows
   */
  static Variable.Dense turn(
      RawTable raw,
      List<Row> rows,
      OptionalInt idColumn,
      List<Integer> signals,
      List<String> missing) {
    MemoryGuard.requireTable(raw.origin().name(), rows.size(), signals.size());
    Readings readings = new Readings(raw, missing);
    Matrix values =
        Matrix.of(
            rows.size(), signals.size(), (i, j) -> readings.read(rows.get(i), signals.get(j)));
    List<String> ids =
        idColumn.isEmpty()
            ? List.of()
            : rows.stream().map(row -> row.id(idColumn.getAsInt())).toList();
    Optional<Variable.Index> index =
        raw.header()
            .map(header -> new Variable.Index("", i -> Label.of(header.text(signals.get(i)))));
    return Variable.Dense.of("", signals.size(), rows.size(), values::transpose)
        .labelled(ids, index);
  }
}
