package org.gfrft.app.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gfrft.api.Matrix;
import org.gfrft.app.io.shape.Grid;
import org.gfrft.app.io.shape.Ids;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.app.io.shape.Row;
import org.gfrft.app.io.shape.Variable;
import org.gfrft.app.io.source.MemoryGuard;

/** Turns a table that has a row for each node. */
final class Turning {
  private Turning() {}

  /** Returns the column whose first cells name distinct nodes, if one of the first two does. */
  static OptionalInt idColumn(Grid grid, Nodes nodes) {
    Ids ids = new Ids(nodes.allIds());
    for (int column = Math.min(1, grid.width() - 2); nodes.isNamed() && column >= 0; column--) {
      BitSet found = new BitSet();
      for (Row row : grid.sample()) {
        int node = ids.find(row.id(column));
        found.set(Math.max(0, node), node >= 0 || found.get(0));
      }
      if (grid.sample().size() > 1 && found.cardinality() == grid.sample().size()) {
        return OptionalInt.of(column);
      }
    }
    return OptionalInt.empty();
  }

  /** Returns the rows of a grid, or nothing if there are more than the limit. */
  static Optional<List<Row>> rows(Grid grid, int limit) {
    List<Row> rows = new ArrayList<>();
    for (Optional<Row> row = grid.next(); row.isPresent(); row = grid.next()) {
      if (rows.size() == limit) {
        return Optional.empty();
      }
      rows.add(row.get());
    }
    return Optional.of(rows);
  }

  /**
   * Returns the turned table.
   *
   * @param idColumn where the rows' ids are, if they have any
   * @param signals the columns that become rows
   */
  static Variable.Dense turn(
      Grid grid,
      List<Row> rows,
      OptionalInt idColumn,
      List<Integer> signals,
      List<String> missing) {
    MemoryGuard.requireTable(grid.origin().name(), rows.size(), signals.size());
    Readings readings = new Readings(grid.origin(), missing);
    Matrix values =
        Matrix.of(
            rows.size(), signals.size(), (i, j) -> readings.read(rows.get(i), signals.get(j)));
    List<String> ids =
        idColumn.isEmpty()
            ? List.of()
            : rows.stream().map(row -> row.id(idColumn.getAsInt())).toList();
    Optional<Variable.Index> index =
        grid.header().map(header -> new Variable.Index("", i -> header.text(signals.get(i))));
    return Variable.Dense.of("", signals.size(), rows.size(), values::transpose)
        .labelled(ids, index);
  }
}
