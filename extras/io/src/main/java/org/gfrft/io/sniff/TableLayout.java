package org.gfrft.io.sniff;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.TimeColumns;

/**
 * What each row and column of a table of signals is, and why.
 *
 * @param table its rows of data, with what stands above them
 * @param columns the role of each column
 * @param time how the labels spell a time; in a table with a row for each node, how the header does
 * @param joint what stands between the cells of a node's id, if it has several
 * @param wordsOnly the columns that are labels only because their first rows have no number
 */
public record TableLayout(
    RawTable table,
    Shape shape,
    String reason,
    List<Verdict> columns,
    TimeColumns time,
    String joint,
    List<Integer> wordsOnly) {
  /** What stands between the cells of an id that no graph spells. */
  public static final String JOINT = "-";

  /** The verdict on numbers under a name that no node has. Matching the ids tells of them. */
  static final Verdict STRANGER = Verdict.obvious(Role.UNUSED, "no node has this name");

  /** What a row of the table is. */
  public enum Shape {
    WIDE("a row for each signal"),
    BY_NODE("a row for each node"),
    LONG("a row for each time and node");

    private final String words;

    Shape(String words) {
      this.words = words;
    }
  }

  public ColumnNames names() {
    return new ColumnNames(table.names());
  }

  /** Returns the columns that have one of some roles. */
  public List<Integer> columnsOf(Role... roles) {
    Set<Role> wanted = Set.of(roles);
    return select(verdict -> wanted.contains(verdict.role()));
  }

  /** Returns the columns that are to be matched to nodes: the readings, and those of no node. */
  public List<Integer> sensors() {
    return select(verdict -> verdict.role() == Role.READING || verdict.equals(STRANGER));
  }

  private List<Integer> select(Predicate<Verdict> test) {
    return IntStream.range(0, columns.size())
        .filter(column -> test.test(columns.get(column)))
        .boxed()
        .toList();
  }

  /** Tells an inspection of every role, and the user of those that are not obvious. */
  public void report() {
    Origin origin = table.origin();
    table.preamble().report(origin);
    origin.found(
        "layout",
        shape.words,
        reason,
        Optional.of(Hint.of("{}", Remedy.TRANSPOSE)).filter(any -> shape == Shape.BY_NODE));
    if (shape == Shape.BY_NODE && !reason.equals(Origin.AS_GIVEN)) {
      origin.note("it has a row for each node, so it was turned");
    }
    ColumnNames names = names();
    Map<Role, Remedy> unpinned =
        new EnumMap<>(
            Map.of(
                Role.TIME,
                Remedy.TIME_COLUMN,
                Role.NODE,
                Remedy.ID_COLUMN,
                Role.READING,
                shape == Shape.LONG ? Remedy.VALUE : Remedy.SENSORS));
    for (int first = 0, end = 1; first < columns.size(); first = end++) {
      Verdict verdict = columns.get(first);
      while (end < columns.size() && columns.get(end).equals(verdict)) {
        end++;
      }
      List<Integer> alike =
          unpinned.containsKey(verdict.role()) ? columnsOf(verdict.role()) : List.of();
      Optional<Hint> pin =
          Optional.ofNullable(unpinned.remove(verdict.role()))
              .filter(remedy -> remedy != Remedy.VALUE || alike.size() == 1)
              .flatMap(remedy -> names.pin(remedy, alike));
      verdict.report(origin, names.range(first, end - 1), pin);
    }
  }
}
