package org.gfrft.io.sniff;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.time.TimeSearch;

/** What the first rows of a table of signals show of its columns. */
final class Sample {
  private static final int ROWS = 2000;
  private static final int CELLS = 1 << 19;
  private static final int GROWTH = 16;

  /** In a wider table, only the columns at either end can be anything but readings or text. */
  static final int NARROW = 300;

  private static final int END = 8;

  // A logger has one or two words for a gap. More are labels.
  private static final int MOST_MARKERS = 2;

  private final RawTable table;
  private final ColumnNames names;
  private final int scale;
  private final List<Row> rows;
  private final BitSet texts = new BitSet();

  Sample(RawTable table) {
    this(table, 1);
  }

  private Sample(RawTable table, int scale) {
    this.table = table;
    this.names = new ColumnNames(table.names());
    this.scale = scale;
    this.rows = table.peek(ROWS * scale, (long) CELLS * scale);
    BitSet withText = new BitSet();
    for (Row row : rows) {
      for (int column = 0; column < table.width(); column++) {
        if (!withText.get(column) && row.isText(column)) {
          withText.set(column);
        }
      }
    }
    withText.stream().filter(this::holdsLabels).forEach(texts::set);
  }

  /** Numbers among one or two words are a sensor's, and so are those with a doubtful mark. */
  private boolean holdsLabels(int column) {
    String word = words(column, 1).get(0);
    if (!Double.isNaN(Numerals.POINT.parse(word)) || !Double.isNaN(Numerals.COMMA.parse(word))) {
      // The labels of an array are text, whatever they spell.
      return !word.contains(",");
    }
    long numbers = rows.stream().filter(row -> row.isNumber(column)).count();
    return rows.stream().filter(row -> row.isText(column)).count() > numbers
        && (numbers == 0 || isNamedLabel(column) || (isWhole(column) && !couldBeMarkers(column)));
  }

  /** Returns a sample many times as long, unless this is all of the table or long enough. */
  Optional<Sample> longer() {
    return isAll() || scale > GROWTH
        ? Optional.empty()
        : Optional.of(new Sample(table, scale * GROWTH));
  }

  boolean isAll() {
    return table.isLive() || table.count(rows.size() + 1) == rows.size();
  }

  RawTable table() {
    return table;
  }

  ColumnNames names() {
    return names;
  }

  String name(int column) {
    return names.names().get(column);
  }

  List<Row> rows() {
    return rows;
  }

  List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, table.width()).filter(test).boxed().toList();
  }

  /** Returns whether a column is worth a closer look than most of a very wide table's get. */
  boolean isStudied(int column) {
    return table.width() <= NARROW
        || column < END
        || column >= table.width() - END
        || isText(column);
  }

  boolean isText(int column) {
    return texts.get(column);
  }

  /** Returns whether a column's name says that its text is no marker of gaps. */
  boolean isNamedLabel(int column) {
    return Vocabulary.REMARK.isIn(name(column))
        || Vocabulary.ROW_NAME.names(name(column))
        || Vocabulary.NODE.names(name(column));
  }

  /** Returns whether a column has no more words than a logger has for a gap. */
  boolean couldBeMarkers(int column) {
    List<String> words = words(column, MOST_MARKERS + 1);
    return words.size() <= MOST_MARKERS
        && words.stream().noneMatch(word -> word.matches(".*[1-9].*"));
  }

  /** Returns the first distinct texts of a column. */
  List<String> words(int column, int limit) {
    return rows.stream()
        .filter(row -> row.isText(column))
        .map(row -> row.text(column))
        .distinct()
        .limit(limit)
        .toList();
  }

  boolean hasNumbers(int column) {
    return rows.stream().anyMatch(row -> row.isNumber(column));
  }

  /** Returns whether a column has no fraction. */
  boolean isWhole(int column) {
    return rows.stream()
        .allMatch(
            row -> !row.isNumber(column) || row.number(column) == Math.rint(row.number(column)));
  }

  /** Returns whether a column runs as a count or a clock does. */
  boolean counts(int column) {
    return TimeSearch.counts(rows.stream().mapToDouble(row -> row.number(column)).toArray());
  }

  /** Returns the number of rows that have the same cells in some columns as an earlier row. */
  int repeats(List<Integer> columns) {
    return rows.size() - (int) rows.stream().map(row -> row.texts(columns)).distinct().count();
  }

  boolean varies(int column) {
    return rows.stream().anyMatch(row -> !row.text(column).equals(rows.get(0).text(column)));
  }

  /** Returns the search for the time among some columns. */
  TimeSearch times(List<Integer> columns) {
    return new TimeSearch(names.names(), rows, columns);
  }
}
