package org.gfrft.io.sniff;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.time.TimeColumns;
import org.gfrft.io.time.TimeSearch;

/**
 * All that the roles of a table's columns are judged by: its first rows, and what the user said.
 */
final class Sample {
  /** A wider table is no long one, and only the columns at its ends can be labels of numbers. */
  static final int NARROW = 300;

  private static final int END = 8;
  private static final int ROWS = 2000;
  private static final int CELLS = 1 << 18;
  private static final int GROWTH = 16;

  // A logger has one or two words for a gap. More are labels.
  private static final int MOST_MARKERS = 2;

  final RawTable table;
  final Demand demand;
  final TableSettings settings;
  final List<Row> rows;
  final List<Column> columns;
  private final ColumnNames names;
  private final int scale;
  private final Set<Column> texts;

  Sample(RawTable table, Demand demand, TableSettings settings) {
    this(table, demand, settings, 1);
  }

  private Sample(RawTable table, Demand demand, TableSettings settings, int scale) {
    this.table = table;
    this.demand = demand;
    this.settings = settings;
    this.scale = scale;
    this.names = new ColumnNames(table.names());
    this.rows = table.peek(ROWS * scale, (long) CELLS * scale);
    this.columns = Column.of(names.names(), rows);
    this.texts = Set.copyOf(where(Sample::holdsLabels));
  }

  /** Numbers among one or two words are a sensor's, and so are those with a doubtful comma. */
  private static boolean holdsLabels(Column column) {
    long words = 0;
    for (Row row : column.rows()) {
      words += row.isText(column.index()) ? 1 : 0;
    }
    long numbers = words == 0 ? 0 : column.numbers().count();
    return words > numbers
        && !column.words().allMatch(word -> word.matches("[-+]?[\\d.]+,[\\d.,]+"))
        && (numbers == 0 || isNamedLabel(column) || (column.isWhole() && !hasMarkers(column)));
  }

  /** Returns whether a column's name says that its text is no marker of gaps. */
  static boolean isNamedLabel(Column column) {
    return Vocabulary.REMARK.isIn(column.name()) || column.is(Vocabulary.ROW_NAME, Vocabulary.NODE);
  }

  /** Returns whether a column has no more words than a logger has for a gap. */
  static boolean hasMarkers(Column column) {
    return column.words().distinct().count() <= MOST_MARKERS
        && column.words().noneMatch(word -> word.matches(".*[1-9].*"));
  }

  /** Returns a sample many times as long, unless this is all of the table or long enough. */
  Optional<Sample> longer() {
    boolean more =
        scale <= GROWTH
            && !table.isLive()
            && table.peeking().skip(rows.size()).findAny().isPresent();
    return more
        ? Optional.of(new Sample(table, demand, settings, scale * GROWTH))
        : Optional.empty();
  }

  List<Column> where(Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  boolean isText(Column column) {
    return texts.contains(column);
  }

  /** Returns whether a column is worth a closer look than most of a very wide table's get. */
  boolean isStudied(Column column) {
    return columns.size() <= NARROW
        || Math.min(column.index(), columns.size() - column.index()) <= END
        || isText(column);
  }

  /** Returns the columns that the user has named as those of readings. */
  Optional<Set<Column>> sensors() {
    return settings
        .sensors()
        .peek()
        .map(list -> Set.copyOf(at(names.required(list, table.origin()))));
  }

  /** Returns the columns that the user has named as those of the nodes' ids. */
  Optional<List<Column>> ids() {
    return names.firstOf(settings.idColumn().peek()).map(this::at);
  }

  /** Returns the columns of a long table's readings that the user has named, if it has them. */
  Optional<List<Column>> values() {
    return settings
        .value()
        .peek()
        .or(settings.sensors()::peek)
        .map(list -> at(names.columns(list).orElse(List.of())));
  }

  /** Returns the time: in the columns that the user has named, or else among some. */
  TimeColumns time(Predicate<Column> among) {
    Optional<String> said = settings.timeColumn().peek();
    if (said.isEmpty()) {
      return TimeSearch.among(where(among));
    } else if (said.get().equalsIgnoreCase("none") && names.column("none").isEmpty()) {
      return TimeColumns.NONE;
    }
    List<Integer> named = names.required(said.get(), table.origin());
    TimeColumns time = TimeSearch.inAll(at(named));
    if (time.columns().isEmpty()) {
      throw table.origin().refusal("no time can be read in " + names.titles(named));
    }
    return time;
  }

  Verdict verdictOn(TimeColumns time) {
    return Verdict.obvious(
        Role.TIME, settings.timeColumn().peek().isPresent() ? Verdict.GIVEN : time.describe(rows));
  }

  List<Column> at(List<Integer> indexes) {
    return indexes.stream().map(columns::get).toList();
  }
}
