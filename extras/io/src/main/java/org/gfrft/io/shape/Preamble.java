package org.gfrft.io.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the titles, comments and header at the top of a sheet from its data. */
final class Preamble {
  private final List<Row> head;
  private final int width;
  private final boolean[] numeric;

  /** Studies the first rows of a sheet, none of them blank and not all of them comments. */
  Preamble(List<Row> head) {
    this.head = head;
    List<Row> plain = new ArrayList<>();
    for (Row row : head) {
      if (!row.isComment()) {
        plain.add(row);
      }
    }
    this.width = usualWidth(plain);
    plain.removeIf(row -> row.width() != width);
    // Files that were joined repeat their header rows, which say nothing about the data.
    Set<List<String>> tops =
        plain.stream()
            .limit(2)
            .filter(row -> width > 2 && IntStream.range(0, width).allMatch(row::isText))
            .map(row -> row.ids(0, 2))
            .collect(Collectors.toSet());
    if (plain.stream().anyMatch(row -> !tops.contains(row.ids(0, 2)))) {
      plain.removeIf(row -> tops.contains(row.ids(0, 2)));
    }
    List<Row> late = plain.subList(plain.size() - Math.max(1, plain.size() / 3), plain.size());
    this.numeric = new boolean[width];
    for (int column = 0; column < width; column++) {
      numeric[column] = !isText(late, column);
    }
  }

  /** Returns whether a column holds more text than numbers. */
  static boolean isText(List<Row> rows, int column) {
    int balance = 0;
    for (int i = 0; i < rows.size() && Math.abs(balance) < 4; i++) {
      balance += rows.get(i).isNumber(column) ? -1 : rows.get(i).isText(column) ? 1 : 0;
    }
    return balance > 0;
  }

  // Rows with numbers weigh more, and wider ones win a tie, so that titles do not set the width.
  private static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> votes = new HashMap<>();
    int best = 0;
    for (Row row : rows) {
      int weight = row.isNumber(0) || row.isNumber(row.width() - 1) ? 4 : 1;
      int count = votes.getOrDefault(row.width(), 0) + weight * Math.min(row.width(), 3);
      votes.put(row.width(), count);
      int lead = count - votes.getOrDefault(best, 0);
      best = lead > 0 || (lead == 0 && row.width() > best) ? row.width() : best;
    }
    return best;
  }

  int width() {
    return width;
  }

  /** Returns the position of the header, or −1: a known one, or else the best row of words. */
  int header(Predicate<Row> known) {
    int lead = firstData();
    for (int i = 0; i < head.size(); i++) {
      Row row = head.get(i);
      if ((!row.isComment() || row.width() == width) && known.test(row)) {
        return i;
      }
      if (i >= lead && !beginsWithWord(row)) {
        break;
      }
    }
    int best = -1;
    int mostNames = 0;
    for (int i = 0; i < lead; i++) {
      Row row = head.get(i);
      int names = isTitle(row) ? 0 : new HashSet<>(row.ids(0, row.width())).size();
      if (names > 0 && (names > mostNames || head.get(best).width() != width)) {
        best = i;
        mostNames = names;
      }
    }
    // A row of words above a header of numeric ids is a title, if it has not the table's width.
    boolean stray = best >= 0 && Math.abs(head.get(best).width() - width) > width / 2;
    return stray ? -1 : best;
  }

  /** Returns the position of the first row that is neither a title nor words. */
  int firstData() {
    int row = 0;
    while (row < head.size() && (isTitle(head.get(row)) || isWords(head.get(row)))) {
      row++;
    }
    return row;
  }

  /** Returns whether a row below the header gives units: words or dashes, and no number. */
  boolean isUnits(Row row) {
    boolean dashes = true;
    for (int column = 0; column < row.width(); column++) {
      if (row.isNumber(column) || row.text(column).startsWith("#")) {
        return false;
      }
      dashes &= row.isBlank(column) || row.text(column).equals("-");
    }
    // A row that begins with a digit as later rows do, with a date perhaps, is data with bad cells.
    int first = row.nextFilled(0);
    boolean likeData =
        row.beginsWithDigit(first) && head.get(head.size() - 1).beginsWithDigit(first);
    return dashes || (isWords(row) && !likeData && !namesData(row));
  }

  /** An edge whose weight is a word has no number either, but its ids come up again. */
  private boolean namesData(Row row) {
    List<String> ids =
        IntStream.range(0, Math.min(width, row.width()))
            .filter(column -> !numeric[column] && row.isText(column))
            .mapToObj(row::id)
            .toList();
    return head.stream()
        .skip(head.indexOf(row) + 1L)
        .map(other -> other.ids(0, other.width()))
        .filter(cells -> !cells.equals(row.ids(0, row.width())))
        .anyMatch(cells -> cells.stream().anyMatch(ids::contains));
  }

  private boolean isTitle(Row row) {
    if (row.isComment()) {
      return true;
    }
    int filled = row.filled();
    if (row.width() != width && filled == 1 && row.isText(0)) {
      return true;
    }
    boolean sparse = row.width() == width ? 2 * filled <= width : filled < width - 1;
    boolean pair = filled == 2 && row.width() < width && !isWords(row);
    return beginsWithWord(row) && ((filled <= 2 && sparse) || (pair && numeric[0]));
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

  private static boolean beginsWithWord(Row row) {
    int first = row.nextFilled(0);
    return row.isText(first) && !row.beginsWithDigit(first);
  }
}
