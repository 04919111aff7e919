package org.gfrft.io.sniff;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Lookahead;
import org.gfrft.io.shape.Row;
import org.gfrft.io.time.Stamp;

/**
 * What is done to the cells of a table of signals before any role is guessed: the user's markers
 * become gaps, "20.1 °C" becomes a number, and an id such as #12 begins no comment.
 *
 * @param units the unit that follows the numbers of a column
 * @param marksAreIds whether all rows of data begin with a comment's mark
 */
record CellRules(Set<String> markers, Map<Integer, String> units, Ids ids, boolean marksAreIds)
    implements UnaryOperator<Row> {
  // The number ends in a digit. A unit has no digit but as a power, as in m3 and m/s2.
  private static final Pattern MEASURE =
      Pattern.compile("[-+−]?\\d(?:[\\d.,' ]*\\d)?\\h?([^\\d\\h.,:/+-][^\\d\\h]{0,9}[23]?)");

  static CellRules of(Lookahead sheet, List<String> missing, Ids ids) {
    Set<String> markers =
        missing.stream().map(word -> word.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    List<Row> rows = Top.read(sheet, 0).stream().map(row -> row.withMarkers(markers)).toList();
    Predicate<Row> marked = row -> row.mark().equals("#") && row.width() == rows.get(0).width();
    boolean marksAreIds = !sheet.isLive() && rows.stream().filter(Row::hasNumber).allMatch(marked);
    Map<Integer, String> units = new HashMap<>();
    List<Row> plain = rows.stream().filter(row -> !row.isComment()).toList();
    List<Row> late = plain.subList(Math.min(1, plain.size() / 2), plain.size());
    int width = late.stream().mapToInt(Row::width).max().orElse(0);
    for (Column column : Column.of(Collections.nCopies(width, ""), late)) {
      unit(column).ifPresent(unit -> units.put(column.index(), unit));
    }
    return new CellRules(markers, units, ids, marksAreIds);
  }

  /** Returns the unit of most of a column's cells. 1A and 2A are ids, and 1 Jan is a date. */
  private static Optional<String> unit(Column column) {
    Optional<Matcher> first =
        column
            .words()
            .map(MEASURE::matcher)
            .filter(Matcher::matches)
            .filter(cell -> !cell.group().matches("\\d+\\p{L}+"))
            .findFirst();
    return first
        .filter(cell -> !Stamp.isDate(cell.group()) && !Stamp.isDate(cell.group() + " 2000"))
        .map(cell -> cell.group(1))
        .filter(
            unit ->
                2 * column.words().filter(word -> word.endsWith(unit)).count()
                    > column.words().count() + column.numbers().count());
  }

  @Override
  public Row apply(Row written) {
    boolean isData =
        written.isComment()
            && ((marksAreIds && written.hasNumber())
                || ids.find(written.mark() + written.text(0)) >= 0);
    Row plain = isData ? written.uncommented() : written;
    Row row = markers.isEmpty() ? plain : plain.withMarkers(markers);
    return units.isEmpty() ? row : row.withNumbers(row.numerals(), column -> number(row, column));
  }

  private double number(Row row, int column) {
    String unit = units.get(column);
    if (unit == null || !row.isText(column) || !row.text(column).endsWith(unit)) {
      return row.number(column);
    }
    String text = row.text(column);
    return row.numerals()
        .parse(text.substring(0, text.length() - unit.length()).replaceFirst("\\h$", ""));
  }
}
