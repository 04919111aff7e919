package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.TimeColumns;
import org.gfrft.io.time.TimeNames;

/**
 * A table with one reading to a row: its time, its node and its value, among any other columns.
 *
 * @param values the columns that may hold the readings; it takes exactly one to go on
 * @param others all columns but those of time and node
 * @param head the first rows, enough to show what repeats
 */
record LongTable(
    RawTable raw,
    List<Integer> time,
    NodeColumn node,
    List<Integer> values,
    List<Integer> others,
    List<Row> head) {
  private static final int MOST_COLUMNS = 300;
  private static final int HEAD_ROWS = 2000;
  private static final Pattern VALUE =
      Pattern.compile(
          "(obs|sample|data|resultmeasure)?(value|val|reading|measurement)|arithmeticmean|wert|valeur|valor");
  private static final Pattern NO_READING =
      Pattern.compile(
          "(?i)(.*[ _])?(id|no|cd|code|flag|index|lat|latitude|lon|lng|long|longitude|elevation|altitude)");

  /** Returns the columns, if the table has one for the node and some for the time. */
  static Optional<LongTable> find(RawTable raw, Nodes nodes, Optional<String> value) {
    if (raw.width() < 3 || raw.width() > MOST_COLUMNS || raw.sample().isEmpty()) {
      return Optional.empty();
    }
    boolean index =
        raw.width() > 3
            && raw.name(0).isEmpty()
            && (raw.isCounter(0)
                || (raw.header().isPresent() && raw.sample().get(0).id(0).matches("\\d{1,3}")));
    List<Integer> columns =
        new ArrayList<>(IntStream.range(index ? 1 : 0, raw.width()).boxed().toList());
    Optional<NodeColumn> found = NodeColumn.find(raw, nodes, columns);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    NodeColumn node = found.get();
    columns.removeAll(node.columns());
    List<Row> head =
        raw.isLive() ? raw.sample() : raw.peek(Math.max(HEAD_ROWS, nodes.allIds().size() + 1));
    List<Integer> said =
        value.isPresent()
            ? Headers.column(raw, value.get()).stream().boxed().filter(columns::contains).toList()
            : columns.stream()
                .filter(column -> VALUE.matcher(Ids.word(raw.name(column))).matches())
                .toList();
    List<Integer> rest = columns.stream().filter(column -> !said.contains(column)).toList();
    List<Integer> time = timeColumns(raw, rest, head);
    if (time.isEmpty() && rest.size() == (said.isEmpty() ? 2 : 1)) {
      // Without a name to go by, the two may be signals of a table with a row for each node.
      List<Integer> first = rest.subList(0, 1);
      boolean leads = first.get(0) < node.columns().get(0) && repeats(raw.sample(), first);
      time = !said.isEmpty() || leads || repeats(raw.sample(), node.columns()) ? first : time;
    }
    columns.removeAll(time);
    List<Integer> values =
        value.isPresent() || !said.isEmpty()
            ? said
            : columns.size() == 1 ? columns : numeric(raw, columns, head);
    return time.isEmpty() || columns.isEmpty()
        ? Optional.empty()
        : Optional.of(new LongTable(raw, time, node, values, columns, head));
  }

  private static List<Integer> timeColumns(RawTable raw, List<Integer> columns, List<Row> head) {
    // The columns of node and value are blanked, not cut out, as it matters what stands by a date.
    Function<IntFunction<String>, List<String>> masked =
        cell ->
            IntStream.range(0, raw.width())
                .mapToObj(column -> columns.contains(column) ? cell.apply(column) : "")
                .toList();
    return TimeColumns.find(
            masked.apply(raw::name), head.stream().map(row -> masked.apply(row::text)).toList())
        .map(TimeColumns::columns)
        .orElseGet(
            () ->
                columns.stream()
                    .filter(
                        column ->
                            TimeNames.isTime(raw.name(column))
                                || Headers.namesCalendarPart(raw.name(column)))
                    .toList());
  }

  private static List<Integer> numeric(RawTable raw, List<Integer> columns, List<Row> head) {
    return columns.stream()
        .filter(
            column -> !raw.isText(column) && head.stream().anyMatch(row -> row.isNumber(column)))
        .filter(
            column ->
                !NO_READING.matcher(raw.name(column)).matches()
                    && !OtherColumns.namesQuantity(raw.name(column)))
        .toList();
  }

  /** Returns whether two rows have the same cells in the given columns. */
  static boolean repeats(List<Row> rows, List<Integer> columns) {
    return rows.stream().map(row -> row.texts(columns)).distinct().count() < rows.size();
  }

  boolean hasValue() {
    return values.size() == 1;
  }

  boolean repeatsNodes() {
    return repeats(head, node.columns());
  }

  /** Returns whether the table can hardly be meant in another way. */
  boolean isCertain() {
    return node.certain() && (repeatsNodes() || repeats(head, time));
  }

  /** Returns the refusal of a table in which not exactly one column could hold the readings. */
  BadInputException unchosen(Optional<String> value) {
    String cause =
        value
            .map(
                name ->
                    "it has no column "
                        + Origin.quote(name)
                        + " of readings; beside time and node it has ")
            .orElse("it has a row for each time and node, and the readings may be in ");
    return raw.origin()
        .refusal(
            cause + Headers.titles(raw, values.isEmpty() ? others : values),
            Hint.of("choose one with {}", Remedy.VALUE));
  }
}
