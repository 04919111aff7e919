package org.gfrft.app.io.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.app.io.shape.Entries;
import org.gfrft.app.io.shape.Grid;
import org.gfrft.app.io.shape.Ids;
import org.gfrft.app.io.shape.Numerals;
import org.gfrft.app.io.shape.Row;
import org.gfrft.app.io.source.Origin;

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

  private final Grid grid;
  private final Quantity quantity;
  private final Map<String, Integer> ids = new LinkedHashMap<>();

  private LinkList(Grid grid, Quantity quantity) {
    this.grid = grid;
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

  static Links read(Grid grid, Quantity quantity, GraphSettings settings) {
    return new LinkList(grid, quantity).read(settings);
  }

  private Links read(GraphSettings settings) {
    Origin origin = grid.origin();
    Optional<Row> header = grid.header().filter(LinkList::isHeader);
    int first = grid.header().isPresent() && grid.name(0).isEmpty() && grid.width() > 2 ? 1 : 0;
    int source = header.isPresent() ? find(header.get(), SOURCES) : first;
    int target = header.isPresent() ? find(header.get(), TARGETS) : first + 1;
    int value = valueColumn(source, target);
    Entries entries = new Entries(Entries.Kind.LIST);
    int weightless = 0;
    for (Optional<Row> next = grid.next(); next.isPresent(); next = grid.next()) {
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
    if (value < 0 && grid.header().isEmpty() && grid.isText(0) && isFirstApart(entries)) {
      origin.note(
          "took "
              + grid.sample().get(0).place()
              + " for an edge; if it is a header, call the columns source and target");
    }
    noteLookalikes();
    return Links.inNaturalOrder(origin, List.copyOf(ids.keySet()), entries);
  }

  private int valueColumn(int source, int target) {
    List<Integer> candidates = new ArrayList<>();
    for (int column = 0; column < grid.width(); column++) {
      String word = Ids.word(grid.name(column));
      if (column == source || column == target) {
        continue;
      }
      if ((quantity == Quantity.WEIGHT ? WEIGHTS : DISTANCES).contains(word)) {
        return column;
      }
      boolean index =
          Set.of("id", "index", "key", "unnamed0").contains(word)
              || (word.isEmpty() && column < source);
      if (!index && (grid.header().isEmpty() || !grid.isText(column))) {
        candidates.add(column);
      }
    }
    if (candidates.isEmpty()) {
      if (quantity == Quantity.DISTANCE) {
        throw grid.origin().refusal("a list of distances needs three columns: from, to, distance");
      }
      grid.origin().note("it gives no weights, so each edge weighs 1");
      return -1;
    }
    int column = candidates.get(0);
    String name =
        grid.name(column).isEmpty() ? "column " + (column + 1) : Origin.quote(grid.name(column));
    if (candidates.size() > 1 && grid.header().isPresent()) {
      throw grid.origin()
          .refusal(
              "several columns could be the "
                  + quantity.noun()
                  + "; call one '"
                  + quantity.noun()
                  + "'");
    }
    if (quantity == Quantity.WEIGHT && DISTANCES.contains(Ids.word(grid.name(column)))) {
      grid.origin().note("took " + name + " for weights; if they are distances, use --distances");
    } else if (grid.header().isPresent() || candidates.size() > 1) {
      grid.origin().note("took " + name + " for the " + quantity.noun());
    }
    return column;
  }

  private int node(Row row, int column) {
    String id = row.id(column);
    Integer known = ids.get(id);
    if (known != null) {
      return known;
    }
    boolean gap = !row.isNumber(column) && !row.isText(column) && !grid.isText(column);
    if (id.isEmpty() || gap) {
      throw grid.origin().refusal(row.place(column), "a node's id is missing");
    }
    if (row.isNumber(column)
        && !row.isWhole(column)
        && grid.header().filter(LinkList::isHeader).isEmpty()) {
      throw grid.origin()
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
      grid.origin()
          .note("these ids look alike, and count as different nodes: " + Origin.list(alike));
    }
    if (!words.isEmpty() && 4 * words.size() < ids.size()) {
      grid.origin()
          .note("among ids that are numbers, these count as nodes too: " + Origin.list(words));
    }
  }
}
