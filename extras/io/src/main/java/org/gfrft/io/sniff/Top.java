package org.gfrft.io.sniff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Lookahead;
import org.gfrft.io.shape.Row;

/** The first rows of a sheet that are not blank, and what its later ones show of the data. */
final class Top {
  static final int ROWS = 60;
  static final int CELLS = 1 << 17;
  // However wide they are, so many rows are looked at.
  static final int LEAST_ROWS = 6;

  private final List<Row> rows;
  private final int width;
  private final boolean[] numeric;

  /** Studies some rows, not all of which are comments. */
  Top(List<Row> rows) {
    this.rows = rows;
    List<Row> plain = new ArrayList<>(rows.stream().filter(row -> !row.isComment()).toList());
    this.width = usualWidth(plain);
    plain.removeIf(row -> row.width() != width);
    // Repeated headers and a footer say nothing about the data.
    if (plain.stream().anyMatch(Row::hasNumber)) {
      plain.removeIf(row -> !row.hasNumber());
    }
    List<Row> late = plain.subList(plain.size() - Math.max(1, plain.size() / 3), plain.size());
    this.numeric = new boolean[width];
    for (int column = 0; column < width; column++) {
      numeric[column] = !isText(late, column);
    }
  }

  /** Returns the first rows from an index on. A feed is awaited only up to its first data. */
  static List<Row> read(Lookahead sheet, int from) {
    List<Row> rows = new ArrayList<>();
    int count = 0;
    long cells = 0;
    for (int i = from; count < ROWS && (cells < CELLS || count < LEAST_ROWS); i++) {
      boolean wouldWait =
          i >= sheet.waiting() && count + from >= sheet.arrived().orElse(Integer.MAX_VALUE);
      Optional<Row> row = wouldWait && endsInData(rows, from > 0) ? Optional.empty() : sheet.at(i);
      if (row.isEmpty()) {
        break;
      }
      if (!row.get().isBlank()) {
        rows.add(row.get());
        count += row.get().isComment() ? 0 : 1;
        cells += row.get().width();
      }
    }
    return rows;
  }

  private static boolean endsInData(List<Row> rows, boolean belowHeader) {
    if (rows.isEmpty() || rows.get(rows.size() - 1).isComment()) {
      return false;
    }
    Row last = rows.get(rows.size() - 1);
    long alike =
        rows.stream().filter(row -> !row.isComment() && row.width() == last.width()).count();
    return belowHeader || last.hasNumber() || alike > 1;
  }

  /** Returns how many of some columns are left without the empty ones at the right. */
  static int extent(List<Row> rows, int width) {
    int count = width;
    while (count > 1 && new Column(count - 1, "", rows).cells().findAny().isEmpty()) {
      count--;
    }
    return count;
  }

  /** R writes no name above its column of row names. */
  boolean hasRowNames(Row header) {
    List<String> names = rows.stream().map(row -> row.id(0)).toList();
    return header.width() == width - 1
        && !rows.get(0).isBlank(width - 1)
        && (!numeric[0] || (names.size() > 1 && Ids.countFromZeroOrOne(names)));
  }

  /** Returns whether a column begins with more text than numbers. */
  static boolean isText(List<Row> rows, int column) {
    int balance = 0;
    for (int i = 0; i < rows.size() && Math.abs(balance) < 4; i++) {
      balance += rows.get(i).isNumber(column) ? -1 : rows.get(i).isText(column) ? 1 : 0;
    }
    return balance > 0;
  }

  // Rows with numbers weigh more, and wider ones win a tie, so that titles do not set the width.
  private static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> votes = new TreeMap<>(Comparator.reverseOrder());
    for (Row row : rows) {
      int weight = row.isNumber(0) || row.isNumber(row.width() - 1) ? 4 : 1;
      votes.merge(row.width(), weight * Math.min(row.width(), 3), Integer::sum);
    }
    return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  int width() {
    return width;
  }

  /** Returns the header: a known one, or else the row of words with the most names. */
  Optional<Row> header(Predicate<Row> known) {
    int lead = firstData();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if ((!row.isComment() || row.width() == width) && known.test(row)) {
        return Optional.of(row);
      }
      if (i >= lead && !row.beginsWithWord()) {
        break;
      }
    }
    // A row of words above a header of numeric ids is a title, if it has not the table's width.
    Comparator<Row> full = Comparator.comparing(row -> row.width() == width);
    return rows.subList(0, lead).stream()
        .filter(row -> !isTitle(row) && Math.abs(row.width() - width) <= width / 2)
        .max(
            full.thenComparing(
                row -> row.width() == width ? Set.copyOf(row.ids(0, width)).size() : row.line()));
  }

  /** Returns the position of the first row that is neither a title nor words. */
  int firstData() {
    int row = 0;
    while (row < rows.size() && (isTitle(rows.get(row)) || isWords(rows.get(row)))) {
      row++;
    }
    return row;
  }

  /** Returns whether the first row, below a header, gives units: words, and no number. */
  boolean beginsWithUnits() {
    Row row = rows.get(0);
    if (row.hasNumber() || row.ids(0, row.width()).stream().anyMatch(id -> id.startsWith("#"))) {
      return false;
    }
    // A row that begins with a digit as later rows do, with a date perhaps, is data with bad cells.
    int first = row.nextFilled(0);
    boolean likeData =
        row.beginsWithDigit(first) && rows.get(rows.size() / 2).beginsWithDigit(first);
    return isWords(row) && !likeData && !namesData(row);
  }

  /** An edge whose weight is a word has no number either, but its ids come up again. */
  private boolean namesData(Row row) {
    List<String> ids =
        IntStream.range(0, Math.min(width, row.width()))
            .filter(column -> !numeric[column] && row.isText(column))
            .mapToObj(row::id)
            .toList();
    return rows.stream()
        .map(other -> other.ids(0, other.width()))
        .filter(cells -> !cells.equals(row.ids(0, row.width())))
        .anyMatch(cells -> cells.stream().anyMatch(ids::contains));
  }

  private boolean isTitle(Row row) {
    int filled = row.filled();
    if (row.isComment() || (row.width() != width && filled == 1 && row.isText(0))) {
      return true;
    }
    boolean sparse = row.width() == width ? 2 * filled <= width : filled < width - 1;
    boolean pair = filled == 2 && row.width() < width && !isWords(row);
    return row.beginsWithWord() && ((filled <= 2 && sparse) || pair);
  }

  private boolean isWords(Row row) {
    int balance = 0;
    for (int column = 0; column < Math.min(width, row.width()); column++) {
      if (numeric[column]) {
        balance += row.isNumber(column) ? -1 : row.isText(column) ? 1 : 0;
      }
    }
    return balance > 0;
  }
}
