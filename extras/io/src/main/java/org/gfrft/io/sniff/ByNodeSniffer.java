package org.gfrft.io.sniff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.sniff.TableLayout.Shape;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.Stamp;
import org.gfrft.io.time.TimeColumns;
import org.gfrft.io.time.TimeSearch;

/** The roles of the columns of a table that has a row for each node. */
final class ByNodeSniffer {
  static final String COUNT = "only its rows are as many as the nodes";

  private static final Verdict SIGNAL = Verdict.obvious(Role.READING, "each is a signal");
  private static final Hint AS_SIGNAL = Hint.of("{} 0 reads it as a signal", Remedy.LABELS);

  private final Sample sample;
  private final RawTable table;
  private final Nodes nodes;

  ByNodeSniffer(Sample sample) {
    this.sample = sample;
    this.table = sample.table;
    this.nodes = sample.demand.counted();
  }

  /** Returns the layout of an array without names, if the user or its size says so. */
  Optional<TableLayout> bare(Variable.Dense array) {
    boolean given = sample.settings.transpose().use().isPresent();
    boolean fits = Ids.isOneEach(nodes, array.columns());
    if (table.header().isPresent() || array.index().isPresent()) {
      return Optional.empty();
    } else if (!given && fits && array.rows() == array.columns()) {
      table
          .origin()
          .note("it is square; took a row for a signal", Hint.of("see {}", Remedy.TRANSPOSE));
    }
    String reason = given || array.columns() == 1 ? Origin.AS_GIVEN : COUNT;
    return given || (!fits && Ids.isOneEach(nodes, array.rows()))
        ? Optional.of(layout(reason, Collections.nCopies(table.width(), SIGNAL)))
        : Optional.empty();
  }

  /** A header that merely counts the signals must not be matched to nodes that are counted too. */
  Optional<TableLayout> underCountingHeader() {
    int first = table.width() > 1 && isLabel(0) ? 1 : 0;
    List<String> names = table.names().subList(first, table.width());
    boolean counts =
        first == 0 ? Ids.countFrom(0, names) : Ids.countFromZeroOrOne(names) && graphsIds() >= 0;
    return counts && !Ids.isOneEach(nodes, names.size())
        ? layout("its header counts signals")
        : Optional.empty();
  }

  /** Returns the layout if ids beside or times above show it, though the width fits the nodes. */
  Optional<TableLayout> despiteItsWidth() {
    int known = graphsIds();
    if (known >= 0 && !table.isCounter(known)) {
      return layout("a column has the nodes' ids");
    }
    // Gen 2001 may be a generator as well as a month in Italian, so it needs ids beside it.
    int last = table.width() - 1;
    boolean ids = (table.isText(0) || isLabel(0)) && !TimeSearch.isDate(sample.columns.get(0));
    boolean sure = !table.name(last).matches("\\p{L}+\\W*\\d+") || (ids && headsTime(last - 1));
    return sample.demand.takesAnyNodes() && headsTime(last) && sure
        ? layout("its header has times")
        : Optional.empty();
  }

  /** Returns the layout, if there is a row for each node or the rows are known to name nodes. */
  Optional<TableLayout> layout(String reason) {
    Optional<Integer> said = sample.settings.labels().peek();
    List<Integer> given = Column.indexes(sample.ids().orElse(List.of()));
    int found = graphsIds();
    int known = found < said.orElse(table.width()) ? found : -1;
    int labels = said.orElseGet(() -> labelsFrom(given.stream().reduce(known, Math::max) + 1));
    // A few numbers down the side may be an index or readings, unless there is one for each node.
    boolean named =
        !given.isEmpty()
            || (known >= 0 && !table.isCounter(known) && (table.isText(known) || isLabel(known)));
    if (sample.rows.isEmpty()
        || labels >= table.width()
        || (known < 0 && reason.equals(COUNT) && TimeSearch.isDate(sample.columns.get(0)))
        || !(named
            || Ids.isOneEach(nodes, table.peeking().limit(nodes.allIds().size() + 1L).count()))) {
      return Optional.empty();
    }
    List<Verdict> roles = signals(labels);
    if (!given.isEmpty()) {
      given.forEach(column -> roles.set(column, Verdict.given(Role.NODE)));
    } else if (known >= 0) {
      roles.set(known, Verdict.obvious(Role.NODE, "it has the graph's ids"));
    } else if (labels > 0 && !table.isCounter(labels - 1)) {
      boolean sure = table.header().isPresent() || table.isText(labels - 1);
      roles.set(
          labels - 1,
          new Verdict(Role.NODE, "it stands before the signals", sure, Optional.of(AS_SIGNAL)));
    }
    return Optional.of(layout(reason, roles));
  }

  private TableLayout layout(String reason, List<Verdict> roles) {
    List<Row> headings = new ArrayList<>();
    for (Column one : sample.where(one -> roles.get(one.index()).role() == Role.READING)) {
      table.header().ifPresent(header -> headings.add(header.only(List.of(one.index()))));
    }
    TimeColumns time = TimeSearch.among(Column.of(List.of(""), headings));
    return new TableLayout(
        table, Shape.BY_NODE, reason, List.copyOf(roles), time, TableLayout.JOINT, List.of());
  }

  /** Among columns that are headed by times, any other describes the node, as its latitude does. */
  private List<Verdict> signals(int labels) {
    Optional<Set<Column>> said = sample.sensors();
    boolean timesAbove = headsTime((labels + table.width()) / 2);
    List<Verdict> roles = new ArrayList<>();
    for (Column one : sample.columns) {
      if (said.isPresent()) {
        roles.add(Verdict.given(said.get().contains(one) ? Role.READING : Role.UNUSED));
      } else if (one.index() < labels) {
        roles.add(Verdict.obvious(Role.UNUSED, "it describes the nodes"));
      } else if (timesAbove && sample.isStudied(one) && !headsTime(one.index())) {
        roles.add(Verdict.aboutSensors(Role.UNUSED, "the signals are headed by times"));
      } else {
        roles.add(SIGNAL);
      }
    }
    return roles;
  }

  private boolean headsTime(int column) {
    return table.header().flatMap(row -> row.time(column)).isPresent()
        || Stamp.isDate(table.name(column));
  }

  /** Returns the column in front whose first cells name distinct nodes, or −1. */
  private int graphsIds() {
    List<Row> rows = table.sample();
    boolean indexed = table.width() > 2 && table.isCounter(0) && isLabel(0);
    IntStream front =
        IntStream.range(0, table.width() - 1)
            .takeWhile(k -> k == 0 || (table.isText(k - 1) && table.isText(k)));
    return IntStream.concat(indexed ? IntStream.of(1) : IntStream.empty(), front)
        .filter(
            k ->
                rows.size() > 1
                    && sample.demand.knownIds().count(rows.stream().map(row -> row.id(k)))
                        == rows.size())
        .findFirst()
        .orElse(-1);
  }

  private int labelsFrom(int first) {
    int count = first;
    while (count < table.width() - 1
        && (sample.isText(sample.columns.get(count))
            || isLabel(count)
            || (count == 0 && isNumbering()))) {
      count++;
    }
    return count;
  }

  private boolean isLabel(int column) {
    return table.isNamedLikeLabels(column) || Vocabulary.NODE.names(table.name(column));
  }

  /** Whether the first column counts, or has distinct whole numbers unlike those beside it. */
  private boolean isNumbering() {
    Column first = sample.columns.get(0);
    boolean unlike =
        sample.rows.stream().allMatch(row -> row.number(0) > 10 * Math.max(10, row.number(1)))
            || 2 * sample.columns.get(1).numbers().filter(x -> x != Math.rint(x)).count()
                > sample.rows.size();
    return table.isCounter(0)
        || (unlike
            && !first.repeats()
            && sample.rows.stream().allMatch(row -> row.isWhole(0) && !row.hasMark(0)));
  }
}
