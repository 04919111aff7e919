package org.gfrft.io.sniff;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
      Pattern.compile("([-+−]?\\d(?:[\\d.,' ]*\\d)?)(\\h?)([^\\d\\h.,:/+-][^\\d\\h]{0,9}[23]?)");

  static CellRules of(Lookahead sheet, List<String> missing, Ids ids) {
    Set<String> markers =
        missing.stream().map(word -> word.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    List<Row> rows = Top.read(sheet, 0).stream().map(row -> row.withMarkers(markers)).toList();
    List<Row> numbered = rows.stream().filter(Row::hasNumber).toList();
    boolean marksAreIds =
        !numbered.isEmpty()
            && !sheet.isLive()
            && numbered.stream()
                .allMatch(row -> row.mark().equals("#") && row.width() == rows.get(0).width());
    Map<Integer, String> units = new HashMap<>();
    List<Row> plain = rows.stream().filter(row -> !row.isComment()).toList();
    List<Row> late = plain.subList(Math.min(1, plain.size() / 2), plain.size());
    for (int column = 0; column < late.stream().mapToInt(Row::width).max().orElse(0); column++) {
      int at = column;
      unit(late, column).ifPresent(unit -> units.put(at, unit));
    }
    return new CellRules(markers, units, ids, marksAreIds);
  }

  /** Returns the unit of most of a column's cells. 1A and 2A are ids, and 1 Jan is a date. */
  private static Optional<String> unit(List<Row> rows, int column) {
    Map<String, Integer> votes = new HashMap<>();
    Set<String> sure = new HashSet<>();
    int filled = 0;
    for (Row row : rows) {
      filled += row.isText(column) || row.isNumber(column) ? 1 : 0;
      Matcher cell = row.isText(column) ? MEASURE.matcher(row.text(column)) : null;
      if (cell != null
          && cell.matches()
          && !Stamp.isDate(cell.group())
          && !Stamp.isDate(cell.group() + " 2000")) {
        votes.merge(cell.group(3), 1, Integer::sum);
        if (!cell.group(2).isEmpty()
            || !Character.isLetter(cell.group(3).charAt(0))
            || row.hasMark(column)) {
          sure.add(cell.group(3));
        }
      }
    }
    int half = filled / 2;
    return sure.stream().filter(unit -> votes.getOrDefault(unit, 0) > half).findFirst();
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
