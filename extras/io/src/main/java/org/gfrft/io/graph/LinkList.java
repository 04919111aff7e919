package org.gfrft.io.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.sniff.ColumnNames;
import org.gfrft.io.sniff.RawTable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** Reads a list of edges or distances: two ends and a number to a row. */
final class LinkList {
  private static final int MANY_NODES = 1 << 16;

  private final RawTable raw;
  private final Quantity quantity;
  private final LinkEnds ends;
  private final Map<String, Integer> ids = new LinkedHashMap<>();

  private LinkList(RawTable raw, Quantity quantity) {
    this.raw = raw;
    this.quantity = quantity;
    this.ends = LinkEnds.of(raw);
  }

  /**
   * Reads the list.
   *
   * @param column the name of the column with the numbers; empty if it is to be found
   */
  static RawGraph read(RawTable raw, Quantity quantity, String column) {
    return new LinkList(raw, quantity).read(column);
  }

  private RawGraph read(String column) {
    Origin origin = raw.origin();
    Rows data = raw.read();
    int source = ends.source();
    int target = ends.target();
    if (!ends.named() && source > 0 && !(raw.header().isPresent() && raw.name(0).isEmpty())) {
      origin.note("took column 1 for the links' own ids, and the next two for their ends");
    }
    int value = column.isEmpty() ? valueColumn() : columnCalled(column);
    ColumnNames names = new ColumnNames(raw.names());
    origin.found(
        "ends",
        names.titles(List.of(source, target)),
        ends.named() ? "their names say so" : "they come first",
        Optional.empty());
    origin.found(quantity.noun(), value < 0 ? "1" : names.title(value), "", Optional.empty());
    Entries entries = new Entries(Entries.Kind.LIST);
    int weightless = 0;
    for (Optional<Row> next = data.next(); next.isPresent(); next = data.next()) {
      Row row = next.get();
      int known = ids.size();
      int from = node(row, source);
      int to = node(row, target);
      if (value < 0) {
        entries.add(from, to, 1);
      } else if (!row.isNumber(value) || !quantity.isAbsent(row.number(value))) {
        entries.add(from, to, quantity.read(row, value, origin));
        weightless += quantity == Quantity.WEIGHT && row.number(value) == 0 && from != to ? 1 : 0;
      }
      if (known / MANY_NODES != ids.size() / MANY_NODES) {
        MemoryGuard.requireGraph(origin.name() + ", up to " + row.place(), ids.size());
      }
    }
    MemoryGuard.requireGraph(origin.name(), ids.size());
    if (weightless > 0) {
      origin.note("dropped " + Origin.count(weightless, "edge") + " of weight 0");
    }
    if (raw.header().isEmpty()
        && mayBeHeader(raw.sample().get(0), value)
        && isFirstApart(entries)) {
      origin.note(
          "took "
              + raw.sample().get(0).place()
              + " for an edge; if it is a header, call the columns source and target");
    }
    noteLookalikes();
    return RawGraph.inNaturalOrder(origin, List.copyOf(ids.keySet()), entries);
  }

  private int columnCalled(String name) {
    List<String> names = raw.names();
    int column = new Ids(names).find(name);
    if (column < 0) {
      throw raw.origin()
          .refusal("it has no column " + Origin.quote(name) + "; it has " + Origin.list(names));
    }
    return column;
  }

  private int valueColumn() {
    List<Integer> candidates = new ArrayList<>();
    for (int column = 0; column < raw.width(); column++) {
      String name = raw.name(column);
      if (column == ends.source() || column == ends.target()) {
        continue;
      }
      if (quantity.isCalled(name)) {
        return column;
      }
      boolean index =
          LinkEnds.namesLinks(name)
              || (column < ends.source()
                  && (name.isEmpty() || !ends.named() || countsLinks(column)));
      if (!index && (raw.header().isEmpty() || hasNumbers(column))) {
        candidates.add(column);
      }
    }
    if (candidates.stream().anyMatch(column -> quantity.isMentioned(raw.name(column)))) {
      candidates.removeIf(column -> !quantity.isMentioned(raw.name(column)));
    }
    if (candidates.isEmpty()) {
      if (quantity == Quantity.DISTANCE) {
        throw raw.origin().refusal("a list of distances needs three columns: from, to, distance");
      }
      raw.origin().note("it gives no weights, so each edge weighs 1");
      return -1;
    }
    int column = candidates.get(0);
    String name = new ColumnNames(raw.names()).title(column);
    if (candidates.size() > 1 && raw.header().isPresent()) {
      throw raw.origin()
          .refusal(
              "several columns could be the "
                  + quantity.noun()
                  + ": "
                  + Origin.list(candidates.stream().map(raw::name).toList())
                  + "; pick one with FILE:NAME");
    }
    if (quantity == Quantity.WEIGHT && Quantity.DISTANCE.isMentioned(raw.name(column))) {
      raw.origin()
          .note(
              "took " + name + " for weights",
              Hint.of("if they are distances, use {}", Remedy.DISTANCES));
    } else if (raw.header().isPresent() || candidates.size() > 1) {
      raw.origin().note("took " + name + " for the " + quantity.noun());
    }
    return column;
  }

  private boolean countsLinks(int column) {
    return raw.sample().size() > 2
        && raw.isCounter(column)
        && !quantity.isMentioned(raw.name(column));
  }

  private boolean hasNumbers(int column) {
    return !raw.isText(column) && raw.sample().stream().anyMatch(row -> row.isNumber(column));
  }

  private int node(Row row, int column) {
    String id = row.id(column);
    Integer known = ids.get(id);
    if (known != null) {
      return known;
    }
    boolean gap = !row.isNumber(column) && !row.isText(column) && !raw.isText(column);
    if (id.isEmpty() || gap) {
      throw raw.origin().refusal(row.place(column), "a node's id is missing");
    }
    if (row.isNumber(column) && !row.isWhole(column) && !ends.named()) {
      throw raw.origin()
          .refusal(
              row.place(column),
              Origin.quote(id)
                  + " is no node's id; this is neither a list of links nor a square matrix");
    }
    ids.put(id, ids.size());
    return ids.size() - 1;
  }

  /** Words may head a list of bare names, and pandas heads columns without names with 0, 1, …. */
  private boolean mayBeHeader(Row top, int value) {
    return (value < 0 && raw.isText(ends.source())) || Ids.countFrom(0, top.ids(0, raw.width()));
  }

  /** Whether the ends of the first link appear in no other, as the words of a header would not. */
  private static boolean isFirstApart(Entries entries) {
    return entries.size() > 1
        && IntStream.range(1, entries.size())
            .allMatch(i -> entries.row(i) > 1 && entries.column(i) > 1);
  }

  /** A slip of the keyboard makes a new node, so ids that look like slips are pointed out. */
  private void noteLookalikes() {
    Map<String, String> keys = new HashMap<>();
    List<String> alike = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (String id : ids.keySet()) {
      String other = keys.put(Ids.key(id), id);
      if (other != null) {
        alike.addAll(List.of(other, id));
      }
      if (Double.isNaN(Numerals.PLAIN.parse(id))) {
        words.add(id);
      }
    }
    if (!alike.isEmpty()) {
      raw.origin()
          .note("these ids look alike, and count as different nodes: " + Origin.list(alike));
    }
    if (!words.isEmpty() && 4 * words.size() < ids.size()) {
      raw.origin()
          .note("among ids that are numbers, these count as nodes too: " + Origin.list(words));
    }
  }
}
