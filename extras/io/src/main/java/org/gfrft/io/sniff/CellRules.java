package org.gfrft.io.sniff;

import java.util.BitSet;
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
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Lookahead;
import org.gfrft.io.shape.Row;
import org.gfrft.io.time.Stamp;

/**
 * What is done to the cells of a table of signals before any role is guessed: the user's markers
 * become gaps, "20.1 °C" becomes a number, and an id such as #12 begins no comment.
 */
final class CellRules implements UnaryOperator<Row> {
  // A unit has no digit but as a power, as in m3 and m/s2. 1A and 2A are ids.
  private static final Pattern MEASURE =
      Pattern.compile(
          "(?!\\d+\\p{L}+$)([-+−]?\\d(?:[\\d.,' ]*\\d)?)\\h?([^\\d\\h.,:/+-][^\\d\\h]{0,9}[23]?)");

  private final Set<String> markers;
  private final Ids ids;
  private final boolean marksAreIds;
  private final Map<Integer, String> units = new HashMap<>();

  // The columns that have shown only gaps so far, and so may yet have a unit.
  private final BitSet unseen = new BitSet();

  CellRules(Lookahead sheet, List<String> missing, Ids ids) {
    this.markers = Set.copyOf(missing.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList());
    this.ids = ids;
    List<Row> top = Top.read(sheet, 0).stream().map(row -> row.withMarkers(markers)).toList();
    Predicate<Row> marked = row -> row.mark().equals("#") && row.width() == top.get(0).width();
    this.marksAreIds = !sheet.isLive() && top.stream().filter(Row::hasNumber).allMatch(marked);
    int width = top.stream().mapToInt(Row::width).max().orElse(0);
    // Titles and headers have no number, and none with a unit.
    List<Row> data =
        top.stream()
            .filter(row -> !row.isComment())
            .dropWhile(
                row ->
                    !row.hasNumber()
                        && row.ids(0, row.width()).stream().noneMatch(MEASURE.asMatchPredicate()))
            .toList();
    // Most columns begin and end with a plain number, and need no closer look.
    for (int k = 0; k < width; k++) {
      if (data.isEmpty() || !isPlain(data.get(0), k) || !isPlain(data.get(data.size() - 1), k)) {
        study(data, k);
      }
    }
  }

  /** Gives a column the unit of most of its cells. Beside a plain 900, 1.2 K has no unit. */
  private void study(List<Row> rows, int column) {
    List<Row> filled =
        rows.stream().filter(row -> row.isText(column) || isPlain(row, column)).toList();
    unseen.set(column, filled.isEmpty());
    List<String> words = new Column(column, "", filled).words().toList();
    boolean mixed = filled.stream().skip(1).anyMatch(row -> Math.abs(row.number(column)) > 0);
    words.stream()
        .flatMap(word -> unit(word).stream())
        .findFirst()
        .filter(any -> !mixed)
        .filter(
            unit -> 2 * words.stream().filter(word -> word.endsWith(unit)).count() > filled.size())
        .ifPresent(unit -> units.put(column, unit));
  }

  private boolean isPlain(Row row, int column) {
    return row.isNumber(column) && (markers.isEmpty() || !markers.contains(row.text(column)));
  }

  private static Optional<String> unit(String word) {
    Matcher measure = MEASURE.matcher(word);
    boolean found = measure.matches() && !Stamp.isDate(word) && !Stamp.isDate(word + " 2000");
    return found ? Optional.of(measure.group(2)) : Optional.empty();
  }

  /** Returns the unit that follows the numbers of some columns, in the rows so far. */
  Map<Integer, String> units() {
    return Map.copyOf(units);
  }

  @Override
  public Row apply(Row written) {
    boolean isData =
        written.isComment()
            && ((marksAreIds && written.hasNumber())
                || ids.find(written.mark() + written.text(0)) >= 0);
    Row plain = isData ? written.uncommented() : written;
    Row row = markers.isEmpty() ? plain : plain.withMarkers(markers);
    for (int column = unseen.nextSetBit(0); column >= 0; column = unseen.nextSetBit(column + 1)) {
      Optional<String> unit = row.isText(column) ? unit(row.text(column)) : Optional.empty();
      if (unit.isPresent()) {
        units.put(column, unit.get());
      }
      unseen.set(column, unit.isEmpty() && !isPlain(row, column));
    }
    return units.isEmpty() ? row : row.withNumbers(row.numerals(), column -> number(row, column));
  }

  private double number(Row row, int column) {
    Matcher cell =
        MEASURE.matcher(row.isText(column) && units.containsKey(column) ? row.text(column) : "");
    return cell.matches() && cell.group(2).equals(units.get(column))
        ? row.numerals().parse(cell.group(1))
        : row.number(column);
  }
}
