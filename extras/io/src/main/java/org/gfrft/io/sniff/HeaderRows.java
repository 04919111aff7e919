package org.gfrft.io.sniff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.source.Given;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.Stamp;

/**
 * A header of several rows, as pandas writes for nodes and kinds of readings, made into one row.
 *
 * @param table under the level that has the ids
 * @param otherKinds the columns of kinds that the user did not choose
 * @param kinds the kinds to choose from, if the nodes have several
 */
record HeaderRows(RawTable table, Set<Integer> otherKinds, List<String> kinds) {
  private static final int MOST = 4;
  private static final Verdict LEVEL = Verdict.obvious(Role.HEADER, "it continues the row above");

  /** Takes the further header rows out of the data. */
  static HeaderRows of(RawTable whole, Ids known, TableSettings settings) {
    boolean turned = settings.transpose().peek().isPresent();
    RawTable table = whole;
    for (Row row : whole.sample().subList(0, turned ? 0 : rowsAboveData(whole))) {
      table = table.with(table.preamble().with(row, LEVEL));
    }
    List<Row> rows = new ArrayList<>(table.preamble().levels());
    if (turned || rows.size() < 2) {
      return new HeaderRows(table, Set.of(), List.of());
    }
    boolean labelsNamed = namesLabels(table, rows.get(rows.size() - 1));
    Optional<Row> withTime =
        rows.stream().filter(row -> Vocabulary.namesTime(row.text(0))).findAny();
    Row corner = labelsNamed ? rows.remove(rows.size() - 1) : withTime.orElse(rows.get(0));
    int labels = labelsNamed ? corner.filled() : corner.isBlank(0) ? 1 : 0;
    while (labels < table.width()
        && (table.isText(labels) || Vocabulary.namesLabel(corner.text(labels)))) {
      labels++;
    }
    List<List<String>> levels = new ArrayList<>();
    for (Row row : rows) {
      List<String> names = corner.ids(0, labels);
      for (int k = labels; k < table.width(); k++) {
        // A name that spans several columns stands above the first of them.
        boolean spanned =
            k > labels && row.isBlank(k) && new Column(k, "", rows).mostly(any -> true);
        names.add(spanned ? names.get(k - 1) : row.id(k));
      }
      levels.add(names);
    }
    return flattened(table, labels, levels, known, settings.value());
  }

  private static HeaderRows flattened(
      RawTable table, int labels, List<List<String>> levels, Ids known, Given<String> value) {
    List<Integer> kept = new ArrayList<>(IntStream.range(labels, table.width()).boxed().toList());
    Optional<String> kind = value.peek().map(Ids::key).filter(any -> levels.size() > 1);
    Predicate<Integer> chosen =
        k -> levels.stream().anyMatch(level -> kind.equals(Optional.of(Ids.key(level.get(k)))));
    boolean choice = kind.isPresent() && kept.stream().anyMatch(chosen) && value.use().isPresent();
    if (choice && kind.get().matches("\\w+")) {
      table
          .origin()
          .found(
              "kind",
              kind.get(),
              Origin.AS_GIVEN,
              Optional.of(Hint.of("{} " + kind.get(), Remedy.VALUE)));
    }
    Set<Integer> others = Set.copyOf(kept.stream().filter(k -> choice && !chosen.test(k)).toList());
    kept.removeIf(others::contains);
    List<List<String>> distinct = new ArrayList<>();
    levels.forEach(level -> distinct.add(kept.stream().map(level::get).distinct().toList()));
    Comparator<List<String>> mostKnown = Comparator.comparing(some -> known.count(some.stream()));
    List<String> ids = Collections.max(distinct, mostKnown.thenComparing(List::size));
    List<String> names = levels.get(distinct.indexOf(ids));
    distinct.removeIf(some -> some.equals(ids) || some.size() < 2 || ids.size() == kept.size());
    return new HeaderRows(
        names.equals(table.names()) ? table : table.named(names),
        others,
        distinct.isEmpty() ? List.of() : distinct.get(0));
  }

  void requireOneKind() {
    if (!kinds.isEmpty()) {
      String cause = "its nodes have several kinds of readings: " + Origin.list(kinds);
      throw table.origin().refusal(cause, Hint.of("choose one with {}", Remedy.VALUE));
    }
  }

  /** Counts the rows that have a word or nothing where the rows of data have a time or a number. */
  private static int rowsAboveData(RawTable table) {
    List<Row> rows = table.sample();
    Predicate<Row> data =
        row -> row.isNumber(0) || row.beginsWithDigit(0) || Stamp.isDate(row.text(0));
    int count = (int) rows.stream().takeWhile(data.negate()).count();
    if (table.header().isEmpty() || count == 0 || count > MOST || count == rows.size()) {
      return 0;
    }
    Row last = rows.get(count - 1);
    List<String> names = table.names().subList(1, table.width());
    boolean idsAwaited =
        Set.copyOf(names).size() < names.size()
            && IntStream.range(1, table.width()).allMatch(k -> last.isText(k) || last.isWhole(k));
    boolean several = count > 1 || table.preamble().levels().size() > 1 || table.name(0).isEmpty();
    return idsAwaited || (several && namesLabels(table, last)) ? count : 0;
  }

  /** Below a header of several rows, pandas names the labels in a row that is otherwise empty. */
  private static boolean namesLabels(RawTable table, Row row) {
    IntPredicate label = k -> table.isText(k) || Vocabulary.namesLabel(row.text(k));
    return row.isText(0)
        && row.nextFilled(row.filled()) == row.width()
        && row.filled() < table.width()
        && IntStream.range(1, row.filled()).allMatch(label);
  }
}
