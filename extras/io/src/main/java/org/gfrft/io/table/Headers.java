package org.gfrft.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.TimeColumns;
import org.gfrft.io.time.TimeNames;

/** What the words in a table's header say about its columns. */
final class Headers {
  // Labels that only their numbers would show are sought in so many columns.
  private static final int FRONT = 8;
  private static final Set<String> INDEXES =
      Set.of(
          "index",
          "idx",
          "unnamed0",
          "level0",
          "level1",
          "row",
          "id",
          "label",
          "name",
          "signal",
          "node",
          "nodeid",
          "sensor",
          "sensorid",
          "station",
          "stationid");

  private static final Set<String> CALENDAR = Set.of("year", "month", "day", "hour", "minute");
  private static final Pattern NODE =
      Pattern.compile(
          "id|level1|(node|sensor|station|stn|site|detector|(monitoring)?location|vertex|entity|geo|device|meter)"
              + "s?(id|no|nr|num|number|code|name)?");

  private Headers() {}

  /** Returns whether a header says that its column holds nodes: id, station, SITE_NO, geo_id. */
  static boolean namesNode(String header) {
    return NODE.matcher(Ids.word(header)).matches();
  }

  /** Returns whether a column's header says that it holds labels. */
  static boolean namesLabel(RawTable raw, int column) {
    String name = raw.name(column);
    return (name.isEmpty() && raw.header().isPresent() && column == 0)
        || isLabelName(name)
        || (column < FRONT && !name.isEmpty() && holdsTime(raw, column));
  }

  /** Numbers pass for a time only under a fitting name: YY, MO and HR may also be nodes. */
  static boolean holdsTime(RawTable raw, int column) {
    if (raw.sample().isEmpty()) {
      return false;
    }
    List<Integer> front = IntStream.range(0, Math.min(FRONT, raw.width())).boxed().toList();
    return TimeColumns.find(
            front.stream().map(raw::name).toList(),
            raw.sample().stream().map(row -> row.texts(front)).toList())
        .filter(
            time ->
                time.columns().contains(column) && time.isReadIn(raw.sample().get(0).texts(front)))
        .isPresent();
  }

  /** Returns the column that the user means by a name, or by its number from 1. */
  static OptionalInt column(RawTable raw, String name) {
    List<UnaryOperator<String>> spellings = List.of(text -> text, Ids::key, Ids::word);
    for (UnaryOperator<String> spelling : spellings) {
      String wanted = spelling.apply(name.strip());
      int[] found =
          IntStream.range(0, raw.width())
              .filter(column -> spelling.apply(raw.name(column)).equals(wanted))
              .toArray();
      if (found.length == 1 && !wanted.isEmpty()) {
        return OptionalInt.of(found[0]);
      }
    }
    double number = Numerals.PLAIN.parse(name.strip());
    return number >= 1 && number <= raw.width() && number == Math.rint(number)
        ? OptionalInt.of((int) number - 1)
        : OptionalInt.empty();
  }

  /** Returns a column's name, or its number if it has none, for a message. */
  static String title(RawTable raw, int column) {
    return raw.name(column).isEmpty() ? "column " + (column + 1) : Origin.quote(raw.name(column));
  }

  static String titles(RawTable raw, List<Integer> columns) {
    return columns.stream().map(column -> title(raw, column)).collect(Collectors.joining(", "));
  }

  /** Returns whether the header, but for labels in front, only counts the columns from 0. */
  static boolean counts(RawTable raw) {
    List<String> names = raw.header().orElseThrow().ids(0, raw.width());
    int zero = names.indexOf("0");
    return zero >= 0 && Ids.countFrom(0, names.subList(zero, names.size()));
  }

  static boolean isLabelName(String header) {
    return TimeNames.isTime(header)
        || namesCalendarPart(header)
        || INDEXES.contains(Ids.word(header));
  }

  static boolean namesCalendarPart(String header) {
    return CALENDAR.contains(Ids.word(header));
  }

  /** Returns whether a comment is a header, as in #YY MM DD, which the time's name shows. */
  static boolean isCommentedOut(Row row) {
    return row.isComment()
        && (TimeNames.isTime(row.text(0)) || TimeNames.isYear(row.text(0)))
        && !row.text(0).contains(":")
        && IntStream.range(0, row.width())
            .allMatch(column -> row.isText(column) && !row.beginsWithDigit(column));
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
    // Small whole readings can pass for ids too, so those are left to NumericHeader.
    return words && found.cardinality() >= 2 && 2 * found.cardinality() >= row.filled();
  }
}
