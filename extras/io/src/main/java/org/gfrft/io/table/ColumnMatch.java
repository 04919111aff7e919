package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gfrft.io.Columns;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;

/** Which column of a table holds each node, and which hold labels. */
final class ColumnMatch {
  private final Nodes nodes;
  private final int[] columnOf;
  private final List<Integer> labelColumns;
  private final Columns columns;

  /**
   * Completes a match.
   *
   * @param nodeOf the node in each column, or −1
   */
  ColumnMatch(RawTable raw, Nodes nodes, int[] nodeOf, List<Integer> labelColumns) {
    this.nodes = nodes;
    this.labelColumns = labelColumns;
    this.columnOf = new int[nodes.size()];
    Arrays.fill(columnOf, -1);
    List<String> ids = nodes.ids();
    List<String> names = new ArrayList<>();
    int[] order = new int[nodes.size()];
    for (int column = 0; column < nodeOf.length; column++) {
      int node = nodeOf[column];
      if (node >= 0 && node < nodes.size()) {
        columnOf[node] = column;
        order[names.size()] = node;
        names.add(raw.name(column).isEmpty() ? ids.get(node) : raw.name(column));
      }
    }
    for (int node = 0; node < nodes.size(); node++) {
      if (columnOf[node] < 0) {
        order[names.size()] = node;
        names.add(ids.get(node));
      }
    }
    List<String> headers = new ArrayList<>();
    for (int column : labelColumns) {
      headers.add(raw.name(column));
    }
    this.columns = Columns.of(headers, names, order);
  }

  Nodes nodes() {
    return nodes;
  }

  Columns columns() {
    return columns;
  }

  /** Returns a node's column, or −1. */
  int columnOf(int node) {
    return columnOf[node];
  }

  List<Integer> labelColumns() {
    return labelColumns;
  }

  List<String> labels(Row row) {
    return row.texts(labelColumns);
  }
}
