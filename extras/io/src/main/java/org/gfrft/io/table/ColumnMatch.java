package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.io.Columns;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.sniff.ColumnNames;
import org.gfrft.io.sniff.Demand;
import org.gfrft.io.sniff.TableSettings;
import org.gfrft.io.source.Origin;

/** Which column of a table holds each node, and which hold labels. */
final class ColumnMatch {
  private final Nodes nodes;
  private final int[] columnOf;
  private final List<Integer> labelColumns;
  private final Columns columns;

  /**
   * Completes a match.
   *
   * @param ids the name of each of the table's sensors, or an empty one
   * @param nodeOf the node of each of them, or −1
   */
  ColumnMatch(
      WideTable table, List<String> ids, Nodes nodes, int[] nodeOf, List<Integer> labelColumns) {
    this.nodes = nodes;
    this.labelColumns = labelColumns;
    this.columnOf = new int[nodes.size()];
    Arrays.fill(columnOf, -1);
    List<String> names = new ArrayList<>();
    int[] order = new int[nodes.size()];
    for (int i = 0; i < nodeOf.length; i++) {
      int node = nodeOf[i];
      if (node >= 0 && node < nodes.size()) {
        columnOf[node] = table.sensors().get(i);
        order[names.size()] = node;
        names.add(ids.get(i).isEmpty() ? nodes.ids().get(node) : ids.get(i));
      }
    }
    for (int node = 0; node < nodes.size(); node++) {
      if (columnOf[node] < 0) {
        order[names.size()] = node;
        names.add(nodes.ids().get(node));
      }
    }
    List<String> headers = new ArrayList<>();
    for (int column : labelColumns) {
      int sensor = Collections.binarySearch(table.sensors(), column);
      headers.add(sensor < 0 ? table.names().get(column) : ids.get(sensor));
    }
    this.columns = Columns.of(headers, names, order);
  }

  /** Matches a table's sensors to the nodes: by id where both have ids, else in their order. */
  static ColumnMatch of(WideTable table, Demand demand, TableSettings settings) {
    List<String> names = table.sensors().stream().map(table.names()::get).toList();
    boolean wantsIds =
        table.header().isPresent()
            && demand.wantsIds(names)
            && settings.byPosition().use().isEmpty();
    Optional<ColumnMatch> byId = wantsIds ? MatchById.of(table, names, demand) : Optional.empty();
    if (byId.isPresent()) {
      return byId.get();
    }
    if (names.isEmpty()
        || !Ids.isOneEach(demand.counted(), names.size())
        || (wantsIds && demand.ids().isEmpty())) {
      throw misfit(table, names, demand, wantsIds);
    }
    if (demand.ids().isEmpty()) {
      return byPosition(table, names, demand.nodes(), demand.resorted());
    }
    settings.ids().use();
    return demand.nodes().isNamed()
        ? MatchById.of(table, demand.ids(), demand).orElseThrow()
        : byPosition(table, demand.ids(), demand.nodes(), false);
  }

  /** Returns the match, with a warning if the nodes are not in the order of their file. */
  private static ColumnMatch byPosition(
      WideTable table, List<String> names, Nodes nodes, boolean resorted) {
    Origin origin = table.origin();
    boolean hasIds = !names.contains("");
    if (hasIds) {
      Ids.requireDistinct(names, origin, table.header().map(Row::place).orElse("its ids"));
    }
    if (resorted) {
      origin.note(
          "its columns were matched in order to the sorted ids "
              + Origin.list(nodes.ids())
              + ", but the coordinates list them in another order",
          Hint.of("if the columns follow that file, name it with {}", Remedy.IDS));
    } else if (!hasIds && nodes.isNamed() && !Ids.countFrom(0, nodes.ids())) {
      origin.note(
          "it has no ids; matched in order to " + Origin.list(nodes.ids()),
          Hint.of("{} names its columns", Remedy.IDS));
    }
    Nodes known = nodes.size() == 0 ? Nodes.unnamed(names.size()) : nodes;
    Nodes matched = hasIds && !known.isNamed() ? Nodes.named(names).first(known.size()) : known;
    return new ColumnMatch(
        table, names, matched, IntStream.range(0, names.size()).toArray(), table.labels());
  }

  /** Returns the refusal of columns that fit the nodes neither by id nor by position. */
  private static BadInputException misfit(
      WideTable table, List<String> names, Demand demand, boolean wantsIds) {
    Nodes nodes = demand.counted();
    Origin origin = table.origin();
    if (names.isEmpty()) {
      return origin.refusal("there are no columns of numbers");
    }
    if (Ids.isOneEach(nodes, names.size())) {
      return origin.refusal(MatchById.mismatch(names, nodes.ids()), Ids.BY_POSITION);
    }
    String cause =
        "it has "
            + Origin.count(names.size(), "column")
            + " of readings for "
            + Origin.count(nodes.allIds().size(), demand.ids().isEmpty() ? "node" : "id")
            + (wantsIds ? ", and no node is called " + Origin.list(names) : "")
            + (demand.ofGraph() && nodes.isNamed() && names.size() > nodes.allIds().size()
                ? MatchById.SELF_LOOP
                : "")
            + (table.labels().isEmpty()
                ? ""
                : ", and labels in " + new ColumnNames(table.names()).titles(table.labels()));
    return origin.refusal(
        cause,
        Ids.isOneEach(nodes, names.size() - 1L)
            ? Hint.of(
                "if the first holds labels, say {} " + (table.labels().size() + 1), Remedy.LABELS)
            : Hint.of("{} names the columns of readings", Remedy.SENSORS));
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
}
