package org.gfrft.io.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;

/** Watches the columns beside the readings, which may show that those are of several quantities. */
final class OtherColumns {
  /** A column with so many different cells is not listed further. */
  static final int LISTED = 20;

  static final Hint CHOOSE = Hint.of("keep one with {} COLUMN=CELL", Remedy.WHERE);

  private static final Pattern QUANTITY =
      Pattern.compile(
          "(param|parameter|variable|(air)?pollutant|airpol|element|quantity|measure|metric|component|species|indic|indicator"
              + "|datatype|channel|feature|characteristic|(observed)?property|(measurement|sensor|value)type"
              + "|unit|uom|einheit)s?(name|code|cd|id|ofmeasure(ment)?)?");

  private final RawTable raw;
  private final Map<Integer, Set<String>> cells = new LinkedHashMap<>();

  /** Watches the given columns, but for those by which the user has selected the rows. */
  OtherColumns(RawTable raw, List<Integer> columns, TableSettings settings) {
    this.raw = raw;
    columns.forEach(column -> cells.put(column, new LinkedHashSet<>()));
    settings.where().keySet().forEach(name -> Headers.column(raw, name).ifPresent(cells::remove));
  }

  static boolean namesQuantity(String header) {
    return QUANTITY.matcher(Ids.word(header)).matches();
  }

  void watch(Row row) {
    cells.forEach(
        (column, seen) -> {
          if (seen.size() < LISTED && !row.isBlank(column)) {
            seen.add(row.text(column));
          }
        });
  }

  /** Says which quantities the rows so far were of, if a column shows several. */
  Optional<String> mixture() {
    return cells.keySet().stream()
        .filter(column -> namesQuantity(raw.name(column)) && seen(column).size() > 1)
        .min(Comparator.comparing(column -> !raw.isText(column)))
        .map(
            column ->
                "it mixes several quantities: "
                    + Headers.title(raw, column)
                    + " holds "
                    + list(seen(column)));
  }

  /** Says which columns tell two rows apart and have few different cells, as a quantity has. */
  Optional<String> difference(Row one, Row other) {
    List<Integer> differing =
        cells.keySet().stream()
            .filter(
                column ->
                    !one.text(column).equals(other.text(column))
                        && (seen(column).size() < LISTED || raw.isText(column)))
            .toList();
    return Optional.of(differing)
        .filter(some -> !some.isEmpty())
        .map(some -> describe(some, column -> true));
  }

  /**
   * Names the columns, with the words of those that hold a few, unless there is one for each node.
   */
  String describe(int nodes) {
    return describe(
        List.copyOf(cells.keySet()),
        column ->
            raw.isText(column)
                && seen(column).size() > 1
                && seen(column).size() <= 5
                && seen(column).size() != nodes);
  }

  private String describe(List<Integer> columns, IntPredicate withCells) {
    return columns.stream()
        .map(
            column ->
                Headers.title(raw, column)
                    + (withCells.test(column) ? " (" + list(seen(column)) + ")" : ""))
        .collect(Collectors.joining(", "));
  }

  private Set<String> seen(int column) {
    return cells.getOrDefault(column, Set.of());
  }

  static String list(Set<String> seen) {
    return seen.stream().map(Origin::quote).collect(Collectors.joining(", "))
        + (seen.size() < LISTED ? "" : ", …");
  }
}
