package org.gfrft.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.time.Stamp;
import org.gfrft.io.time.TimeNames;

/**
 * Where a long table names the node of each reading.
 *
 * @param columns one, or a few whose cells make up the id, such as state, county and site
 * @param joint what stands between those cells in the id
 * @param certain whether the header or the graph's ids show it, rather than its place alone
 */
record NodeColumn(List<Integer> columns, String joint, boolean certain) {
  // Shorter numbers are as likely to be readings, hours or flags.
  private static final int TELLING_DIGITS = 4;

  private NodeColumn(int column, boolean certain) {
    this(List.of(column), "", certain);
  }

  /** Looks among some columns: for the graph's ids, for a fitting name, and then by the layout. */
  static Optional<NodeColumn> find(RawTable raw, Nodes nodes, List<Integer> columns) {
    // A column that is merely called id often counts the rows.
    List<Integer> named =
        columns.stream()
            .filter(
                column ->
                    Headers.namesNode(raw.name(column))
                        || Ids.word(raw.name(column)).equals("variable"))
            .sorted(
                Comparator.comparing(
                    column -> Set.of("id", "variable").contains(Ids.word(raw.name(column)))))
            .toList();
    Stream<NodeColumn> candidates =
        Stream.of(
                named.stream().map(column -> new NodeColumn(column, true)),
                columns.stream()
                    .filter(column -> couldHoldIds(raw, column))
                    .map(column -> new NodeColumn(column, true)),
                named.stream().flatMap(NodeColumn::endingAt))
            .flatMap(some -> some);
    Ids ids = new Ids(nodes.isNamed() ? nodes.allIds() : List.of());
    return candidates
        .filter(
            node ->
                2 * raw.sample().stream().filter(row -> ids.find(node.id(row)) >= 0).count()
                    > raw.sample().size())
        .findFirst()
        .or(() -> named.stream().findFirst().map(column -> new NodeColumn(column, true)))
        .or(() -> columns.size() == 3 ? byLayout(raw, nodes, columns) : Optional.empty());
  }

  private static boolean couldHoldIds(RawTable raw, int column) {
    return raw.isText(column)
        || (!TimeNames.isTime(raw.name(column))
            && raw.sample().stream()
                .allMatch(row -> row.isWhole(column) && row.id(column).length() >= TELLING_DIGITS));
  }

  private static Stream<NodeColumn> endingAt(int last) {
    return IntStream.of(last - 2, last - 1)
        .filter(first -> first >= 0)
        .mapToObj(first -> IntStream.rangeClosed(first, last).boxed().toList())
        .flatMap(run -> Stream.of("-", "", ".").map(joint -> new NodeColumn(run, joint, true)));
  }

  private static Optional<NodeColumn> byLayout(RawTable raw, Nodes nodes, List<Integer> columns) {
    int first = columns.get(0);
    int middle = columns.get(1);
    boolean ids = raw.isText(middle) || raw.sample().stream().allMatch(row -> row.isWhole(middle));
    boolean wide = Ids.isOneEach(nodes, 2) || Ids.isOneEach(nodes, 3);
    boolean pairs =
        LongTable.repeats(raw.sample(), List.of(first))
            || LongTable.repeats(raw.sample(), List.of(middle));
    boolean labelled = raw.isText(middle) || (!wide && isTime(raw, first));
    boolean counted = !wide && raw.sample().stream().allMatch(row -> row.isWhole(first));
    boolean keyed = counted && !LongTable.repeats(raw.sample(), List.of(first, middle));
    // A date beside a clock is one time, not a node and a time.
    return ids && pairs && (labelled || keyed) && !(isTime(raw, first) && isTime(raw, middle))
        ? Optional.of(new NodeColumn(isTime(raw, middle) ? first : middle, false))
        : Optional.empty();
  }

  private static boolean isTime(RawTable raw, int column) {
    return TimeNames.isTime(raw.name(column)) || Stamp.isDate(raw.sample().get(0).text(column));
  }

  String id(Row row) {
    return columns.size() == 1
        ? row.id(columns.get(0))
        : columns.stream().map(row::id).collect(Collectors.joining(joint));
  }
}
