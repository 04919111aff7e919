package org.gfrft.io.sniff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.sniff.TableLayout.Shape;
import org.gfrft.io.time.Stamp;
import org.gfrft.io.time.TimeColumns;
import org.gfrft.io.time.TimeSearch;

/** The roles of the columns of a table that has a row for each node. */
final class ByNodeSniffer {
  private static final Verdict SIGNAL = Verdict.obvious(Role.READING, "each is a signal");

  private final Sample sample;
  private final RawTable table;
  private final Demand demand;
  private final TableSettings settings;

  ByNodeSniffer(Sample sample, Demand demand, TableSettings settings) {
    this.sample = sample;
    this.table = sample.table();
    this.demand = demand;
    this.settings = settings;
  }

  /** Returns the layout of an array that has nothing but readings. */
  TableLayout bare(boolean isObvious) {
    String reason = isObvious ? Verdict.GIVEN : "only its rows are as many as the nodes";
    return new TableLayout(
        table,
        Shape.BY_NODE,
        reason,
        Collections.nCopies(table.width(), SIGNAL),
        TimeColumns.NONE,
        "",
        List.of());
  }

  /** A header that merely counts the signals must not be matched to nodes that are counted too. */
  Optional<TableLayout> underCountingHeader() {
    int first = table.width() > 1 && isLabel(0) ? 1 : 0;
    List<String> names = sample.names().names().subList(first, table.width());
    boolean counts =
        !Ids.isOneEach(demand.counted(), names.size())
            && (first == 0 ? Ids.countFrom(0, names) : Ids.count(names) && graphsIds().isPresent());
    return counts ? layout("its header counts signals") : Optional.empty();
  }

  /** Returns the layout if ids beside or times above show it, though the width fits the nodes. */
  Optional<TableLayout> despiteItsWidth() {
    if (graphsIds().filter(column -> !table.isCounter(column)).isPresent()) {
      return layout("a column has the nodes' ids");
    }
    // Gen 2001 may be a generator as well as a month in Italian.
    boolean timesAbove =
        demand.takesAnyNodes()
            && headsTime(table.width() - 1)
            && (sample.isText(0) || isLabel(0) || table.header().orElseThrow().beginsWithDigit(0));
    return timesAbove ? layout("its header has times") : Optional.empty();
  }

  /** Returns the layout, if there is a row for each node or the rows are known to name nodes. */
  Optional<TableLayout> layout(String reason) {
    Optional<List<Integer>> said = sample.names().firstOf(settings.idColumn().peek());
    Optional<Integer> known =
        graphsIds().filter(column -> column < settings.labels().peek().orElse(Integer.MAX_VALUE));
    boolean given = reason.equals(Verdict.GIVEN);
    if (sample.rows().isEmpty()
        || (!given && known.isEmpty() && Stamp.isDate(sample.rows().get(0).text(0)))) {
      return Optional.empty();
    }
    int last = said.map(Collections::max).or(() -> known).orElse(-1);
    int labels = settings.labels().peek().orElseGet(() -> labelsFrom(last + 1));
    // A few numbers down the side may be an index or readings, unless there is one for each node.
    boolean named =
        said.isPresent()
            || demand.takesAnyNodes()
            || known
                .filter(
                    column ->
                        !table.isCounter(column) && (sample.isText(column) || isLabel(column)))
                .isPresent();
    if (labels >= table.width()
        || !(named
            || Ids.isOneEach(
                demand.counted(), table.count(demand.counted().allIds().size() + 1)))) {
      return Optional.empty();
    }
    List<Verdict> columns = signals(labels);
    if (said.isPresent()) {
      settings.idColumn().use();
      said.get().forEach(column -> columns.set(column, Verdict.given(Role.NODE)));
    } else if (known.isPresent()) {
      columns.set(known.get(), Verdict.obvious(Role.NODE, "it has the graph's ids"));
    } else if (labels > 0 && !table.isCounter(labels - 1)) {
      columns.set(
          labels - 1,
          table.header().isEmpty() && !sample.isText(labels - 1)
              ? Verdict.guessed(
                  Role.NODE,
                  "it has distinct whole numbers",
                  Hint.of("{} 0 reads it as a signal", Remedy.LABELS))
              : Verdict.obvious(Role.NODE, "it is the last of the labels"));
    }
    List<Row> headings =
        sample.columns(column -> columns.get(column).role() == Role.READING).stream()
            .flatMap(column -> table.header().map(row -> row.only(List.of(column))).stream())
            .toList();
    TimeColumns time = new TimeSearch(List.of(""), headings, List.of(0)).find();
    return Optional.of(
        new TableLayout(
            table,
            Shape.BY_NODE,
            reason,
            List.copyOf(columns),
            time,
            TableLayout.JOINT,
            List.of()));
  }

  /** Among columns that are headed by times, any other describes the node, as its latitude does. */
  private List<Verdict> signals(int labels) {
    settings.labels().use();
    Optional<Set<Integer>> said =
        settings
            .sensors()
            .use()
            .map(list -> Set.copyOf(sample.names().required(list, table.origin())));
    int middle = (labels + table.width()) / 2;
    List<Verdict> columns = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      if (said.isPresent()) {
        columns.add(Verdict.given(said.get().contains(column) ? Role.READING : Role.UNUSED));
      } else if (column < labels) {
        columns.add(Verdict.obvious(Role.UNUSED, "it describes the nodes"));
      } else if (sample.isStudied(column)
          && table.header().filter(Row::hasNumber).isEmpty()
          && !headsTime(column)
          && headsTime(middle)) {
        columns.add(
            Verdict.guessed(
                Role.UNUSED,
                "the signals are headed by times",
                Hint.of("{} names the columns of readings", Remedy.SENSORS)));
      } else {
        columns.add(SIGNAL);
      }
    }
    return columns;
  }

  private boolean headsTime(int column) {
    return table
        .header()
        .filter(row -> row.time(column).isPresent() || Stamp.isDate(row.text(column)))
        .isPresent();
  }

  /** Returns the column whose first cells name distinct nodes, if one of those in front does. */
  private Optional<Integer> graphsIds() {
    if (!demand.nodes().isNamed() || table.sample().size() < 2 || table.width() < 2) {
      return Optional.empty();
    }
    Ids ids = demand.knownIds();
    boolean indexed = table.width() > 2 && table.isCounter(0) && isLabel(0);
    return Stream.concat(
            Stream.of(1).filter(any -> indexed),
            IntStream.range(0, table.width() - 1)
                .takeWhile(
                    column -> column == 0 || (sample.isText(column - 1) && sample.isText(column)))
                .boxed())
        .filter(
            column ->
                table.sample().stream()
                        .mapToInt(row -> ids.find(row.id(column)))
                        .filter(node -> node >= 0)
                        .distinct()
                        .count()
                    == table.sample().size())
        .findFirst();
  }

  private int labelsFrom(int first) {
    int count = first;
    while (count < table.width() - 1
        && (sample.isText(count) || isLabel(count) || (count == 0 && isNumbering()))) {
      count++;
    }
    return count;
  }

  private boolean isLabel(int column) {
    return table.isNamedLikeLabels(column) || Vocabulary.NODE.names(sample.name(column));
  }

  /** Whether the first column counts, or has distinct whole numbers unlike those beside it. */
  private boolean isNumbering() {
    List<Row> rows = table.sample();
    boolean unlike =
        rows.stream().allMatch(row -> row.number(0) > 10 * Math.max(10, row.number(1)))
            || 2 * rows.stream().filter(row -> row.isNumber(1) && !row.isWhole(1)).count()
                > rows.size();
    return table.isCounter(0)
        || (unlike
            && rows.stream().allMatch(row -> row.isWhole(0) && !row.hasMark(0))
            && sample.repeats(List.of(0)) == 0);
  }
}
