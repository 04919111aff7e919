package org.gfrft.io.sniff;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.source.Origin;

/** How the user, and messages to the user, call a table's columns. */
public record ColumnNames(List<String> names) {
  // Such names need no quotes in a shell, and cannot be taken for a list or a range.
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d_][\\p{L}\\d_-]*");
  private static final int MOST_LISTED = 4;
  private static final int MOST_ITEMS = 20;

  /** Returns the column that the user means by a name, or by its number from 1. */
  public OptionalInt column(String name) {
    List<UnaryOperator<String>> spellings = List.of(text -> text, Ids::key, Ids::word);
    for (UnaryOperator<String> spelling : spellings) {
      String wanted = spelling.apply(name.strip());
      int[] found =
          IntStream.range(0, names.size())
              .filter(column -> spelling.apply(names.get(column)).equals(wanted))
              .toArray();
      if (found.length == 1 && !wanted.isEmpty()) {
        return OptionalInt.of(found[0]);
      }
    }
    double number = Numerals.PLAIN.parse(name.strip());
    return number >= 1 && number <= names.size() && number == Math.rint(number)
        ? OptionalInt.of((int) number - 1)
        : OptionalInt.empty();
  }

  /** Returns the columns of a list such as {@code hall,3..7,12..}, if the table has them all. */
  Optional<List<Integer>> columns(String list) {
    Set<Integer> columns = new LinkedHashSet<>();
    for (String item : names.contains(list) ? List.of(list) : List.of(list.split(",", -1))) {
      int dots = names.contains(item) ? -1 : item.indexOf("..");
      OptionalInt first = column(dots < 0 ? item : item.substring(0, dots));
      OptionalInt last =
          dots < 0
              ? first
              : item.endsWith("..")
                  ? OptionalInt.of(names.size() - 1)
                  : column(item.substring(dots + 2));
      if (first.isEmpty() || last.orElse(-1) < first.getAsInt()) {
        return Optional.empty();
      }
      IntStream.rangeClosed(first.getAsInt(), last.orElseThrow()).forEach(columns::add);
    }
    return Optional.of(List.copyOf(columns));
  }

  /** Returns the columns of a list, and refuses it if the table lacks one. */
  List<Integer> required(String list, Origin origin) {
    return columns(list)
        .orElseThrow(
            () ->
                origin.refusal(
                    "it has no column "
                        + (list.matches(".*(,|\\.\\.).*") ? "for some of " : "")
                        + Origin.quote(list)
                        + "; its "
                        + Origin.count(names.size(), "column")
                        + " are "
                        + Origin.list(names)));
  }

  /** Returns the columns of the first of some lists that the table has. */
  public Optional<List<Integer>> firstOf(Optional<List<String>> lists) {
    return lists.orElse(List.of()).stream().flatMap(list -> columns(list).stream()).findFirst();
  }

  /** Returns the setting that names some columns, if that can be said in a short word. */
  public Optional<Hint> pin(Remedy remedy, List<Integer> columns) {
    List<String> items = new ArrayList<>();
    for (int from = 0, to = 1; from < columns.size() && items.size() <= MOST_ITEMS; from = to++) {
      while (columns.size() > MOST_LISTED
          && to < columns.size()
          && columns.get(to) == columns.get(to - 1) + 1) {
        to++;
      }
      items.add(
          spelled(columns.get(from)) + (to - from > 1 ? ".." + spelled(columns.get(to - 1)) : ""));
    }
    String list = String.join(",", items);
    // A column's number may be another one's name, which then has the precedence.
    boolean exact = items.size() <= MOST_ITEMS && columns(list).equals(Optional.of(columns));
    return exact ? Optional.of(Hint.of("{} " + list, remedy)) : Optional.empty();
  }

  private String spelled(int column) {
    String name = names.get(column);
    return PLAIN.matcher(name).matches() && names.indexOf(name) == names.lastIndexOf(name)
        ? name
        : Integer.toString(column + 1);
  }

  /** Returns a column's name, or its number if it has none. */
  public String title(int column) {
    return names.get(column).isEmpty() ? "column " + (column + 1) : Origin.quote(names.get(column));
  }

  public String titles(List<Integer> columns) {
    return columns.stream().map(this::title).collect(Collectors.joining(", "));
  }

  /** Returns the numbers and names of some neighbouring columns. */
  public String range(int first, int last) {
    String name = names.get(first).isEmpty() ? "" : " " + title(first);
    return first == last
        ? "column " + (first + 1) + name
        : "columns "
            + (first + 1)
            + ".."
            + (last + 1)
            + name
            + (name.isEmpty() ? "" : " to " + title(last));
  }
}
