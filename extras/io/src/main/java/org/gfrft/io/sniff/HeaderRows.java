package org.gfrft.io.sniff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.source.Given;
import org.gfrft.io.time.Stamp;

/**
 * A header of several rows, as pandas writes for nodes and kinds of readings, made into one row.
 *
 * @param table under the level that has the ids
 * @param otherKinds the columns of kinds that the user did not choose
 * @param kinds the kinds to choose from, if the nodes have several
 */
record HeaderRows(RawTable table, Set<Integer> otherKinds, List<String> kinds) {
  private static final int MOST = 4;
  private static final Verdict LEVEL = Verdict.obvious(Role.HEADER, "it continues the row above");

  /**
   * Takes the further header rows out of the data.
   *
   * @param value the kind to take, if a level has it
   */
  static HeaderRows of(RawTable whole, Ids known, Given<String> value) {
    RawTable table = whole;
    for (Row row : whole.sample().subList(0, rowsAboveData(whole))) {
      table = table.below(row, LEVEL);
    }
    List<Row> rows = new ArrayList<>(table.preamble().headers());
    if (rows.size() < 2) {
      return new HeaderRows(table, Set.of(), List.of());
    }
    boolean labelsNamed = namesLabels(table, rows.get(rows.size() - 1));
    Row corner =
        labelsNamed
            ? rows.remove(rows.size() - 1)
            : rows.stream()
                .filter(row -> Vocabulary.namesTime(row.text(0)))
                .findFirst()
                .orElse(rows.get(0));
    int labels = 0;
    while (labels < table.width()
        && (table.isText(labels)
            || Vocabulary.namesLabel(corner.text(labels))
            || (labelsNamed ? !corner.isBlank(labels) : labels == 0 && corner.isBlank(0)))) {
      labels++;
    }
    return flattened(table, corner.ids(0, labels), rows, known, value);
  }

  private static HeaderRows flattened(
      RawTable table, List<String> labelNames, List<Row> rows, Ids known, Given<String> value) {
    List<List<String>> levels =
        rows.stream().map(row -> level(row, rows, labelNames, table.width())).toList();
    List<Integer> readings = IntStream.range(labelNames.size(), table.width()).boxed().toList();
    List<Integer> chosen =
        readings.stream()
            .filter(
                column ->
                    levels.size() > 1
                        && value
                            .peek()
                            .filter(
                                kind ->
                                    levels.stream()
                                        .anyMatch(
                                            level ->
                                                Ids.key(level.get(column)).equals(Ids.key(kind))))
                            .isPresent())
            .toList();
    List<Integer> kept = chosen.isEmpty() ? readings : chosen;
    Function<List<String>, List<String>> distinct =
        level -> kept.stream().map(level::get).distinct().toList();
    List<String> ids =
        Collections.max(
            levels,
            Comparator.<List<String>>comparingLong(
                    level ->
                        distinct.apply(level).stream().filter(id -> known.find(id) >= 0).count())
                .thenComparingInt(level -> distinct.apply(level).size()));
    List<String> kinds =
        levels.stream()
            .filter(level -> !level.equals(ids) && distinct.apply(ids).size() < kept.size())
            .map(distinct)
            .filter(names -> names.size() > 1)
            .findFirst()
            .orElse(List.of());
    Set<Integer> others = new HashSet<>(readings);
    kept.forEach(others::remove);
    if (!chosen.isEmpty()) {
      value.use();
    }
    return new HeaderRows(ids.equals(table.names()) ? table : table.named(ids), others, kinds);
  }

  /** A name that spans several columns stands above the first of them. */
  private static List<String> level(Row row, List<Row> rows, List<String> labelNames, int width) {
    List<String> names = new ArrayList<>(labelNames);
    for (int column = labelNames.size(); column < width; column++) {
      int at = column;
      boolean spanned =
          column > labelNames.size()
              && row.isBlank(column)
              && rows.stream().anyMatch(other -> !other.isBlank(at));
      names.add(spanned ? names.get(column - 1) : row.id(column));
    }
    return names;
  }

  /** Counts the rows that have a word or nothing where the rows of data have a time or a number. */
  private static int rowsAboveData(RawTable table) {
    List<Row> rows = table.sample();
    int count =
        (int)
            rows.stream()
                .takeWhile(
                    row ->
                        !row.isNumber(0) && !row.beginsWithDigit(0) && !Stamp.isDate(row.text(0)))
                .count();
    if (table.header().isEmpty() || count == 0 || count > MOST || count == rows.size()) {
      return 0;
    }
    Row last = rows.get(count - 1);
    List<String> names = table.names().subList(1, table.width());
    boolean idsAwaited =
        Set.copyOf(names).size() < names.size()
            && last.filled() >= table.width() - 1
            && IntStream.range(1, table.width())
                .allMatch(column -> last.isText(column) || last.isWhole(column));
    boolean several = count > 1 || table.preamble().headers().size() > 1 || table.name(0).isEmpty();
    return idsAwaited || (several && namesLabels(table, last)) ? count : 0;
  }

  /** Below a header of several rows, pandas names the labels in a row that is otherwise empty. */
  private static boolean namesLabels(RawTable table, Row row) {
    return row.isText(0)
        && row.nextFilled(row.filled()) == row.width()
        && row.filled() < table.width()
        && IntStream.range(1, row.filled())
            .allMatch(column -> table.isText(column) || Vocabulary.namesLabel(row.text(column)));
  }
}
