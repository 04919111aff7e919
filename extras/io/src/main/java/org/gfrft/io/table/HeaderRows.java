package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.Stamp;
import org.gfrft.io.time.TimeNames;

/** A header of several rows, as pandas writes for nodes and channels, made into one row of ids. */
final class HeaderRows {
  private static final int MOST = 4;

  private final RawTable raw;
  private final List<String> labelNames;
  private final List<List<String>> levels = new ArrayList<>();

  private HeaderRows(RawTable raw, List<String> labelNames, List<Row> rows) {
    this.raw = raw;
    this.labelNames = labelNames;
    for (Row row : rows) {
      List<String> names = new ArrayList<>(row.ids(labelNames.size(), raw.width()));
      for (int i = 1; i < names.size(); i++) {
        // A name that spans several columns stands above the first of them.
        int column = labelNames.size() + i;
        if (names.get(i).isEmpty() && rows.stream().anyMatch(other -> !other.isBlank(column))) {
          names.set(i, names.get(i - 1));
        }
      }
      levels.add(names);
    }
  }

  /** Takes the further header rows out of the data, and returns all levels if there are several. */
  static Optional<HeaderRows> of(RawTable raw) {
    if (raw.header().isEmpty() || raw.sample().isEmpty()) {
      return Optional.empty();
    }
    for (int count = rowsAboveData(raw); count > 0; count--) {
      raw.addHeaderRow();
    }
    if (raw.otherHeaders().isEmpty()) {
      return Optional.empty();
    }
    List<Row> rows = new ArrayList<>(raw.otherHeaders());
    Row last = rows.get(rows.size() - 1);
    boolean labelsNamed = namesLabels(raw, last);
    if (labelsNamed) {
      rows.remove(last);
    }
    rows.add(0, raw.header().get());
    Row corner =
        labelsNamed
            ? last
            : rows.stream()
                .filter(row -> TimeNames.isTime(row.text(0)))
                .findFirst()
                .orElse(rows.get(0));
    int labels = 0;
    while (labels < raw.width()
        && (raw.isText(labels)
            || Headers.namesLabel(raw, labels)
            || (labelsNamed ? !last.isBlank(labels) : TimeNames.isTime(corner.text(labels))))) {
      labels++;
    }
    return Optional.of(new HeaderRows(raw, corner.ids(0, labels), rows));
  }

  /** Counts the rows that have a word or nothing where the rows of data have a time or a number. */
  private static int rowsAboveData(RawTable raw) {
    List<Row> rows = raw.sample();
    int count = 0;
    while (count < rows.size()
        && !rows.get(count).isNumber(0)
        && !rows.get(count).beginsWithDigit(0)
        && !Stamp.isDate(rows.get(count).text(0))) {
      count++;
    }
    if (count == 0 || count > MOST || count == rows.size()) {
      return 0;
    }
    Row last = rows.get(count - 1);
    List<String> names = raw.header().orElseThrow().ids(1, raw.width());
    boolean idsAwaited =
        Set.copyOf(names).size() < names.size()
            && last.filled() >= raw.width() - 1
            && IntStream.range(1, raw.width())
                .allMatch(column -> last.isText(column) || last.isWhole(column));
    boolean several = count > 1 || !raw.otherHeaders().isEmpty() || raw.name(0).isEmpty();
    return idsAwaited || (several && namesLabels(raw, last)) ? count : 0;
  }

  /** Below a header of several rows, pandas names the labels in a row that is otherwise empty. */
  private static boolean namesLabels(RawTable raw, Row row) {
    return row.isText(0)
        && row.nextFilled(row.filled()) == row.width()
        && row.filled() < raw.width()
        && IntStream.range(1, row.filled())
            .allMatch(column -> raw.isText(column) || Headers.isLabelName(row.text(column)));
  }

  /** Returns whether one of the levels has the given name. */
  boolean has(String name) {
    return levels.size() > 1
        && IntStream.range(0, raw.width() - labelNames.size()).anyMatch(i -> isCalled(i, name));
  }

  private boolean isCalled(int reading, String name) {
    return levels.stream().anyMatch(level -> Ids.key(level.get(reading)).equals(Ids.key(name)));
  }

  /** Returns the table under the level that has the ids, with only the readings of one kind. */
  RawTable flatten(Nodes nodes, Optional<String> kind) {
    List<Integer> kept =
        IntStream.range(0, raw.width() - labelNames.size())
            .filter(i -> kind.map(name -> isCalled(i, name)).orElse(true))
            .boxed()
            .toList();
    Ids known = new Ids(nodes.isNamed() ? nodes.allIds() : List.of());
    List<String> ids =
        Collections.max(
            levels,
            Comparator.<List<String>>comparingLong(
                    level -> distinct(level, kept).filter(id -> known.find(id) >= 0).count())
                .thenComparingLong(level -> distinct(level, kept).count()));
    if (distinct(ids, kept).count() < kept.size()) {
      refuseSeveralKinds(ids, kept);
    }
    List<String> names = Stream.concat(labelNames.stream(), ids.stream()).toList();
    if (!names.equals(raw.header().orElseThrow().ids(0, raw.width()))) {
      raw.rename(names);
    }
    return kind.isEmpty()
        ? raw
        : raw.only(
            Stream.concat(
                    IntStream.range(0, labelNames.size()).boxed(),
                    kept.stream().map(i -> i + labelNames.size()))
                .toList());
  }

  private void refuseSeveralKinds(List<String> ids, List<Integer> kept) {
    for (List<String> level : levels) {
      List<String> kinds = distinct(level, kept).toList();
      if (!level.equals(ids) && kinds.size() > 1) {
        throw raw.origin()
            .refusal(
                "its nodes have several kinds of readings: " + Origin.list(kinds),
                Hint.of("choose one with {}", Remedy.VALUE));
      }
    }
  }

  private static Stream<String> distinct(List<String> level, List<Integer> kept) {
    return kept.stream().map(level::get).distinct();
  }
}
