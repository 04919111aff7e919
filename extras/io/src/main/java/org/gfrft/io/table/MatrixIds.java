package org.gfrft.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.io.BadFileException;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.source.Origin;

/** Puts a matrix's rows and columns in node order, on each axis that names the nodes. */
record MatrixIds(Nodes nodes, Origin origin) {
  /**
   * Takes the names beside the rows and above the columns, which are empty where there are none.
   */
  Matrix arrange(Matrix values, List<String> beside, List<String> above) {
    Optional<int[]> rows = places(beside, "row");
    Optional<int[]> columns = places(above, "column");
    if (values.rows() != values.columns() || (rows.isEmpty() && columns.isEmpty())) {
      if (rows.isEmpty()) {
        requireMereNumbering(beside, "row");
      }
      if (columns.isEmpty()) {
        requireMereNumbering(above, "column");
      }
    } else if (rows.isEmpty() && (beside.isEmpty() || Ids.countFrom(0, beside))) {
      // Under a header alone, a square matrix has its rows in the order of its columns.
      rows = columns;
    } else if (columns.isEmpty() && values.equals(values.transpose())) {
      columns = rows;
    }
    Matrix byRows = rows.map(values::selectRows).orElse(values);
    return columns.map(byRows::selectColumns).orElse(byRows);
  }

  /** Returns the place of each node among the names, or nothing if they are no ids. */
  private Optional<int[]> places(List<String> names, String axis) {
    if (!Ids.isOneEach(nodes, names.size())) {
      return Optional.empty();
    }
    int[] nodeOf = Ids.match(nodes, names, origin);
    int[] places = new int[nodes.size()];
    Arrays.fill(places, -1);
    for (int i = 0; i < nodeOf.length; i++) {
      if (nodeOf[i] >= 0 && nodeOf[i] < places.length) {
        places[nodeOf[i]] = i;
      }
    }
    List<String> absent =
        IntStream.range(0, places.length)
            .filter(node -> places[node] < 0)
            .mapToObj(nodes.ids()::get)
            .toList();
    if (absent.isEmpty()) {
      if (IntStream.range(0, places.length).anyMatch(node -> places[node] != node)) {
        origin.note("the " + axis + "s are in another order than the nodes; matched by id");
      }
      return Optional.of(places);
    }
    if (absent.size() < places.length && nodes.isNamed() && !Ids.countFromZeroOrOne(names)) {
      throw mismatch(axis, absent);
    }
    return Optional.empty();
  }

  /**
   * Names of no node are harmless where they only count, as V1, V2, … do, or the nodes have none.
   */
  private void requireMereNumbering(List<String> names, String axis) {
    if (!Ids.isOneEach(nodes, names.size())) {
      return;
    }
    String prefix = names.get(0).replaceFirst("\\d+$", "");
    List<String> numbers =
        names.stream()
            .map(name -> name.startsWith(prefix) ? name.substring(prefix.length()) : "")
            .toList();
    boolean counts = Ids.countFromZeroOrOne(numbers);
    if (nodes.isNamed() && !counts) {
      throw mismatch(axis, nodes.ids());
    }
    if (nodes.isNamed() || !counts) {
      origin.note("its " + axis + "s name no nodes of the graph; taken in order");
    }
  }

  private BadFileException mismatch(String axis, List<String> absent) {
    return origin.refusal(
        "the ids do not match: there is no " + axis + " for " + Origin.list(absent),
        Ids.BY_POSITION);
  }
}
