package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.Stamp;
import org.gfrft.io.time.TimeNames;

/** Matches columns to nodes in their order, once the labels are set aside. */
final class MatchByPosition {
  private final RawTable raw;
  private final Nodes nodes;
  private final List<Integer> labels = new ArrayList<>();
  private final List<Integer> values = new ArrayList<>();

  MatchByPosition(RawTable raw, Nodes nodes, OptionalInt said) {
    this.raw = raw;
    this.nodes = nodes;
    int leading = said.orElseGet(this::leadingLabels);
    raw.widen(leading + nodes.allIds().size());
    for (int column = 0; column < raw.width(); column++) {
      (column < leading ? labels : values).add(column);
    }
    if (said.isPresent()) {
      return;
    }
    // A column of text, or an index, is a label only where the count asks for it, if there is one.
    boolean uncounted = nodes.size() == 0;
    for (int i = values.size() - 1; i >= 0 && (uncounted || !fits()); i--) {
      int column = values.get(i);
      if (raw.isText(column) || TimeNames.isTime(raw.name(column))) {
        labels.add(leading, values.remove(i));
      }
    }
    boolean oneTooMany =
        uncounted
            ? leading == 0 && values.size() > 1
            : !fits() && Ids.isOneEach(nodes, values.size() - 1L);
    // Without a count to go by, a rising column may as well be a node's.
    if (oneTooMany
        && (Headers.holdsTime(raw, values.get(0))
            || (uncounted
                ? values.size() > 2 && isOddOneOut()
                : isIndex(values.get(0)) || isOddOneOut()))) {
      raw.origin()
          .note(
              "took column " + (values.get(0) + 1) + " for labels",
              Hint.of("see {}", Remedy.LABELS));
      labels.add(leading, values.remove(0));
    }
  }

  private int leadingLabels() {
    int count = 0;
    while (count < raw.width() && isLabel(count)) {
      count++;
    }
    return count;
  }

  private boolean isLabel(int column) {
    if (raw.sample().isEmpty()) {
      return Headers.namesLabel(raw, column);
    }
    Row first = raw.sample().get(0);
    boolean spare = !Ids.isOneEach(nodes, (long) raw.width() - column);
    return Headers.namesLabel(raw, column)
        || (raw.isText(column) && (spare || Stamp.isDate(first.text(column))));
  }

  /** Whether the first header alone has no number at its end, as in t, n0, n1, …. */
  private boolean isOddOneOut() {
    List<String> names = names();
    return IntStream.range(0, names.size()).allMatch(i -> names.get(i).matches(".*\\d") == (i > 0));
  }

  /** Whether a column rises in whole steps from row to row, as a counter or a clock does. */
  private boolean isIndex(int column) {
    List<Row> rows = raw.sample();
    if (rows.size() < 3) {
      return rows.size() == 2 && raw.isCounter(column);
    }
    double step = rows.get(1).number(column) - rows.get(0).number(column);
    for (int i = 1; i < rows.size(); i++) {
      double rise = rows.get(i).number(column) - rows.get(i - 1).number(column);
      if (!(step > 0 && Math.abs(rise - step) <= 1e-3 * step)) {
        return false;
      }
    }
    return true;
  }

  boolean fits() {
    return Ids.isOneEach(nodes, values.size());
  }

  List<Integer> labelColumns() {
    return labels;
  }

  /** Returns how many columns stand before the first readings. */
  OptionalInt leading() {
    return OptionalInt.of(values.get(0));
  }

  /** Returns the headers of the value columns. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    for (int column : values) {
      names.add(raw.name(column));
    }
    return names;
  }

  /** Names the columns of readings. */
  void rename(List<String> ids) {
    List<String> names = new ArrayList<>();
    for (int column = 0; column < raw.width(); column++) {
      names.add(raw.name(column));
    }
    for (int i = 0; i < values.size(); i++) {
      names.set(values.get(i), ids.get(i));
    }
    raw.rename(names);
  }

  /** Returns the match, with a warning if the nodes are not in the order of their file. */
  ColumnMatch match(Nodes nodes, boolean resorted) {
    int[] nodeOf = new int[raw.width()];
    Arrays.fill(nodeOf, -1);
    for (int node = 0; node < values.size(); node++) {
      nodeOf[values.get(node)] = node;
    }
    List<String> names = names();
    boolean hasIds = !names.contains("");
    if (hasIds) {
      Ids.requireDistinct(names, raw.origin(), raw.header().orElseThrow().place());
    }
    if (resorted) {
      raw.origin()
          .note(
              "its columns were matched in order to the sorted ids "
                  + Origin.list(nodes.ids())
                  + ", but the coordinates list them in another order",
              Hint.of("if the columns follow that file, name it with {}", Remedy.IDS));
    } else if (!hasIds && nodes.isNamed() && !Ids.countFrom(0, nodes.ids())) {
      raw.origin()
          .note(
              "it has no ids; matched in order to " + Origin.list(nodes.ids()),
              Hint.of("{} names its columns", Remedy.IDS));
    }
    Nodes known = nodes.size() == 0 ? Nodes.unnamed(values.size()) : nodes;
    Nodes matched = hasIds && !known.isNamed() ? Nodes.named(names).first(known.size()) : known;
    return new ColumnMatch(raw, matched, nodeOf, labels);
  }
}
