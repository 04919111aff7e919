package org.gfrft.io.sniff;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.source.Origin;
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
  private static final int MOST_ROWS = 1 << 17;
  private static final int MOST_CELLS = 1 << 20;

  // A logger has one or two words for a gap. More are labels.
  private static final int MOST_MARKERS = 2;

  final RawTable table;
  final Demand demand;
  final TableSettings settings;
  final List<Row> rows;
  final List<Column> columns;
  private final ColumnNames names;
  private final boolean isLonger;
  private final Set<Column> texts;

  Sample(RawTable table, Demand demand, TableSettings settings) {
    this(table, demand, settings, false);
  }

  private Sample(RawTable table, Demand demand, TableSettings settings, boolean isLonger) {
    this.table = table;
    this.demand = demand;
    this.settings = settings;
    this.isLonger = isLonger;
    this.names = new ColumnNames(table.names());
    this.rows = isLonger ? table.peek(MOST_ROWS, MOST_CELLS) : table.peek(ROWS, CELLS);
    this.columns = Column.of(names.names(), rows);
    this.texts = Set.copyOf(where(Sample::holdsLabels));
  }

  /** Numbers among one or two words are a sensor's, and so are those with a doubtful comma. */
  private static boolean holdsLabels(Column column) {
    long words = 0;
    for (Row row : column.rows()) {
      words += row.isText(column.index()) ? 1 : 0;
    }
    if (words == 0 || words <= column.numbers().count()) {
      return false;
    }
    long numbers = column.numbers().distinct().count();
    return !column.words().allMatch(word -> word.matches("[-+]?[\\d.]+,[\\d.,]+"))
        && column.isWhole()
        && (numbers < (isNamedLabel(column) ? 3 : 1) || !hasMarkers(column));
  }

  /** Returns whether a column's name says that its text is no marker of gaps. */
  static boolean isNamedLabel(Column column) {
    return Vocabulary.REMARK.isIn(column.name()) || column.is(Vocabulary.ROW_NAME, Vocabulary.NODE);
  }

  /** Returns whether a column has no more words than a logger has for a gap. */
  static boolean hasMarkers(Column column) {
    return column.words().distinct().count() <= MOST_MARKERS;
  }

  /** Returns a sample many times as long, unless this is all of the table or long enough. */
  Optional<Sample> longer() {
    boolean more =
        !isLonger && !table.isLive() && table.peeking().skip(rows.size()).findAny().isPresent();
    return more ? Optional.of(new Sample(table, demand, settings, true)) : Optional.empty();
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
    if (Stream.of(ids(), values())
        .flatMap(Optional::stream)
        .anyMatch(others -> !Collections.disjoint(others, at(named)))) {
      throw table
          .origin()
          .refusal(names.titles(named) + " cannot have both the time and another role");
    }
    TimeColumns time = TimeSearch.inAll(at(named));
    if (time.columns().isEmpty()) {
      throw table.origin().refusal("no time can be read in " + names.titles(named));
    }
    return time;
  }

  Verdict verdictOn(TimeColumns time) {
    return Verdict.obvious(
        Role.TIME,
        settings.timeColumn().peek().isPresent() ? Origin.AS_GIVEN : time.describe(rows));
  }

  List<Column> at(List<Integer> indexes) {
    return indexes.stream().map(columns::get).toList();
  }
}
