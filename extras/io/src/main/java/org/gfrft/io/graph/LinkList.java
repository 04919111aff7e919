package org.gfrft.io.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;

/** Reads a list of edges or distances: two ends and a number to a row. */
final class LinkList {
  private static final Set<String> SOURCES =
      Set.of(
          "source",
          "src",
          "from",
          "node1",
          "start",
          "origin",
          "row",
          "sourceid",
          "fromid",
          "fromnode",
          "fromnodeid",
          "sourcenode",
          "id1",
          "nodea",
          "sensor1");
  private static final Set<String> TARGETS =
      Set.of(
          "target",
          "dst",
          "dest",
          "to",
          "node2",
          "end",
          "destination",
          "col",
          "column",
          "targetid",
          "toid",
          "tonode",
          "tonodeid",
          "targetnode",
          "id2",
          "nodeb",
          "sensor2",
          "tgt");
  private static final Set<String> WEIGHTS = Set.of("weight", "weights", "w", "value", "strength");
  private static final Set<String> DISTANCES = Set.of("distance", "dist", "d", "cost", "length");
  private static final int MANY_NODES = 1 << 16;

  private final RawTable raw;
  private final Quantity quantity;
  private final Map<String, Integer> ids = new LinkedHashMap<>();

  private LinkList(RawTable raw, Quantity quantity) {
    this.raw = raw;
    this.quantity = quantity;
  }

  /** Returns whether a row names the two ends. One with a number is a link, whatever its ids. */
  static boolean isHeader(Row row) {
    for (int column = 0; column < row.width(); column++) {
      if (row.isNumber(column)) {
        return false;
      }
    }
    return find(row, SOURCES) >= 0 && find(row, TARGETS) >= 0;
  }

  private static int find(Row header, Set<String> names) {
    for (int column = 0; column < header.width(); column++) {
      if (names.contains(Ids.word(header.text(column)))) {
        return column;
      }
    }
    return -1;
  }

  static RawGraph read(RawTable raw, Quantity quantity, GraphSettings settings) {
    return new LinkList(raw, quantity).read(settings);
  }

  private RawGraph read(GraphSettings settings) {
    Origin origin = raw.origin();
    Optional<Row> header = raw.header().filter(LinkList::isHeader);
    int first = raw.header().isPresent() && raw.name(0).isEmpty() && raw.width() > 2 ? 1 : 0;
    int source = header.isPresent() ? find(header.get(), SOURCES) : first;
    int target = header.isPresent() ? find(header.get(), TARGETS) : first + 1;
    int value = valueColumn(source, target);
    Entries entries = new Entries(Entries.Kind.LIST);
    int weightless = 0;
    for (Optional<Row> next = raw.next(); next.isPresent(); next = raw.next()) {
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
        settings.requireRoom(origin.name() + ", up to " + row.place(), ids.size());
      }
    }
    settings.requireRoom(origin.name(), ids.size());
    if (weightless > 0) {
      origin.note("dropped " + Origin.count(weightless, "edge") + " of weight 0");
    }
    if (value < 0 && raw.header().isEmpty() && raw.isText(0) && isFirstApart(entries)) {
      origin.note(
          "took "
              + raw.sample().get(0).place()
              + " for an edge; if it is a header, call the columns source and target");
    }
    noteLookalikes();
    return RawGraph.inNaturalOrder(origin, List.copyOf(ids.keySet()), entries);
  }

  private int valueColumn(int source, int target) {
    List<Integer> candidates = new ArrayList<>();
    for (int column = 0; column < raw.width(); column++) {
      String word = Ids.word(raw.name(column));
      if (column == source || column == target) {
        continue;
      }
      if ((quantity == Quantity.WEIGHT ? WEIGHTS : DISTANCES).contains(word)) {
        return column;
      }
      boolean index =
          Set.of("id", "index", "key", "unnamed0").contains(word)
              || (word.isEmpty() && column < source);
      if (!index && (raw.header().isEmpty() || !raw.isText(column))) {
        candidates.add(column);
      }
    }
    if (candidates.isEmpty()) {
      if (quantity == Quantity.DISTANCE) {
        throw raw.origin().refusal("a list of distances needs three columns: from, to, distance");
      }
      raw.origin().note("it gives no weights, so each edge weighs 1");
      return -1;
    }
    int column = candidates.get(0);
    String name =
        raw.name(column).isEmpty() ? "column " + (column + 1) : Origin.quote(raw.name(column));
    if (candidates.size() > 1 && raw.header().isPresent()) {
      throw raw.origin()
          .refusal(
              "several columns could be the "
                  + quantity.noun()
                  + "; call one '"
                  + quantity.noun()
                  + "'");
    }
    if (quantity == Quantity.WEIGHT && DISTANCES.contains(Ids.word(raw.name(column)))) {
      raw.origin()
          .note(
              "took " + name + " for weights",
              Hint.of("if they are distances, use {}", Remedy.DISTANCES));
    } else if (raw.header().isPresent() || candidates.size() > 1) {
      raw.origin().note("took " + name + " for the " + quantity.noun());
    }
    return column;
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
    if (row.isNumber(column)
        && !row.isWhole(column)
        && raw.header().filter(LinkList::isHeader).isEmpty()) {
      throw raw.origin()
          .refusal(
              row.place(column),
              Origin.quote(id)
                  + " is no node's id; this is neither a list of links nor a square matrix");
    }
    ids.put(id, ids.size());
    return ids.size() - 1;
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
