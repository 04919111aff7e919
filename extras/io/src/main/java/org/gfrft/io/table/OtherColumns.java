package org.gfrft.io.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.sniff.ColumnNames;
import org.gfrft.io.sniff.TableSettings;
import org.gfrft.io.source.Origin;

/** Watches the columns beside the readings, which may show that those are of several quantities. */
final class OtherColumns {
  static final Hint CHOOSE = Hint.of("keep one with {} COLUMN=CELL", Remedy.WHERE);

  /** A column with so many different cells is not listed further. */
  private static final int LISTED = 20;

  private static final int FEW = 5;

  private final ColumnNames names;
  private final Map<Integer, Set<String>> cells = new LinkedHashMap<>();

  /** Watches the given columns, but for those by which the user has selected the rows. */
  OtherColumns(ColumnNames names, List<Integer> columns, TableSettings settings) {
    this.names = names;
    columns.forEach(column -> cells.put(column, new LinkedHashSet<>()));
    settings
        .where()
        .peek()
        .orElse(Map.of())
        .keySet()
        .forEach(name -> names.column(name).ifPresent(cells::remove));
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
        .filter(
            column ->
                Vocabulary.QUANTITY.names(names.names().get(column)) && seen(column).size() > 1)
        .min(Comparator.comparing(column -> !isText(column)))
        .map(
            column ->
                "it mixes several quantities: " + names.title(column) + " holds " + list(column));
  }

  /** Says which columns tell two rows apart and have few different cells, as a quantity has. */
  Optional<String> difference(Row one, Row other) {
    List<Integer> differing =
        cells.keySet().stream()
            .filter(
                column ->
                    !one.text(column).equals(other.text(column))
                        && (seen(column).size() < LISTED || isText(column)))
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
            isText(column)
                && seen(column).size() > 1
                && seen(column).size() <= FEW
                && seen(column).size() != nodes);
  }

  private String describe(List<Integer> columns, IntPredicate withCells) {
    return columns.stream()
        .map(
            column ->
                names.title(column) + (withCells.test(column) ? " (" + list(column) + ")" : ""))
        .collect(Collectors.joining(", "));
  }

  private boolean isText(int column) {
    return seen(column).stream().anyMatch(cell -> Double.isNaN(Numerals.EITHER.parse(cell)));
  }

  private Set<String> seen(int column) {
    return cells.getOrDefault(column, Set.of());
  }

  private String list(int column) {
    return seen(column).stream().map(Origin::quote).collect(Collectors.joining(", "))
        + (seen(column).size() < LISTED ? "" : ", …");
  }
}
