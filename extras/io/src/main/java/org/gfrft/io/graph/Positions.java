package org.gfrft.io.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Graph;
import org.gfrft.core.Layout;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Network;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.sniff.ColumnNames;
import org.gfrft.io.sniff.RawTable;
import org.gfrft.io.sniff.TableLayout;
import org.gfrft.io.source.Given;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** The nodes of a coordinate file and their places, in the file's order. */
public final class Positions {
  private final Origin origin;
  private final List<String> ids;
  private final Layout layout;

  private Positions(Origin origin, List<String> ids, Layout layout) {
    this.origin = origin;
    this.ids = ids;
    this.layout = layout;
  }

  /** Reads a list of coordinates. */
  public static Positions read(Variables file, GraphSettings settings) {
    Variable variable = file.choose("the coordinates", Positions::fit);
    RawTable raw =
        CoordinateColumns.headed(RawTable.of(file, variable, CoordinateColumns::namesPlaces));
    Rows data = raw.read();
    Origin origin = raw.origin();
    CoordinateColumns columns = CoordinateColumns.of(raw);
    ColumnNames names = new ColumnNames(raw.names());
    Optional<List<Integer>> given = names.firstOf(settings.idColumn().peek());
    given.ifPresent(any -> settings.idColumn().use());
    List<Integer> ids = given.orElse(columns.id() < 0 ? List.of() : List.of(columns.id()));
    origin.found(
        "node ids",
        ids.isEmpty() ? "none" : names.titles(ids),
        given.isPresent() ? Origin.AS_GIVEN : "by the names and the cells",
        names.pin(Remedy.ID_COLUMN, ids));
    origin.found(
        "coordinates",
        names.titles(Stream.of(columns.first(), columns.second()).distinct().toList()),
        "",
        Optional.empty());
    Map<String, Row> places = new LinkedHashMap<>();
    List<Row> rows = new ArrayList<>();
    for (Optional<Row> next = data.next(); next.isPresent(); next = data.next()) {
      Row row = next.get();
      rows.add(row);
      String id = row.id(ids, TableLayout.JOINT);
      if (!ids.isEmpty() && row.isBlank(ids.get(0))) {
        throw origin.refusal(row.place(ids.get(0)), "a node's id is missing");
      }
      if (!ids.isEmpty() && places.put(id, row) != null) {
        throw origin
            .at(row.place())
            .refusal(
                "duplicate id " + Origin.quote(id),
                Hint.of("if another column has the ids, name it with {}", Remedy.ID_COLUMN));
      }
      if (rows.size() % (1 << 16) == 0) {
        MemoryGuard.requireGraph(origin.name() + ", up to " + row.place(), rows.size());
      }
    }
    MemoryGuard.requireGraph(origin.name(), rows.size());
    return new Positions(
        origin,
        List.copyOf(places.keySet()),
        new CoordinateValues(raw, columns).layout(rows, settings.axes().use()));
  }

  private static int fit(Variable variable) {
    if (variable instanceof Variable.Dense array) {
      if (CoordinateColumns.isHeader(Row.ofNames(array.ids()))) {
        return 3;
      }
      boolean readings = array.index().filter(index -> index.header().equals("time")).isPresent();
      return array.rows() < 2 || readings
          ? 0
          : array.columns() == 2 ? 2 : array.columns() == 3 ? 1 : 0;
    }
    if (variable instanceof Variable.Sheet sheet) {
      List<Row> headers = sheet.rows().get().headers();
      return headers.isEmpty() ? 1 : CoordinateColumns.namesPlaces(headers.get(0)) ? 3 : 0;
    }
    return 0;
  }

  /** Returns the ids in the file's order, or none if it has none. */
  public List<String> ids() {
    return ids;
  }

  /** Returns the nearest-neighbour graph, with the nodes in their ids' natural order. */
  public Network toNetwork(int neighbours) {
    if (layout.size() < 2) {
      throw origin.refusal("the graph has no edges: it needs two positions or more");
    }
    Nodes nodes = ids.isEmpty() ? Nodes.unnamed(layout.size()) : Nodes.named(Ids.sorted(ids));
    Layout ordered = ids.isEmpty() ? layout : layoutOf(nodes);
    Graph graph = ordered.nearestNeighbours(neighbours);
    Pieces pieces = Pieces.of(graph.neighbours());
    if (pieces.count() > 1) {
      origin.note(
          "with each node joined to its " + neighbours + " nearest, the graph is in " + pieces,
          Hint.of("a higher {} joins them", Remedy.NEIGHBOURS));
    }
    return Network.of(graph, nodes).withLayout(ordered);
  }

  /** Returns the network with these positions, and with their ids if it has none. */
  public Network place(Network network, Given<Boolean> byPosition) {
    Nodes nodes = network.nodes();
    if (nodes.isNamed() && !ids.isEmpty() && byPosition.use().isEmpty()) {
      return network.withLayout(layoutOf(nodes));
    }
    if (!Ids.isOneEach(nodes, layout.size())) {
      throw origin.refusal("it has " + layout.size() + " positions for " + nodes.size() + " nodes");
    }
    // A layout is only for drawing, so its ids do not rename the nodes.
    Layout first = select(layout, IntStream.range(0, nodes.size()).toArray());
    return network.withLayout(first);
  }

  private Layout layoutOf(Nodes nodes) {
    int[] nodeOf = Ids.match(nodes, ids, origin);
    int[] rowOf = new int[nodes.size()];
    Arrays.fill(rowOf, -1);
    for (int row = 0; row < nodeOf.length; row++) {
      if (nodeOf[row] >= 0 && nodeOf[row] < rowOf.length) {
        rowOf[nodeOf[row]] = row;
      }
    }
    List<String> absent = new ArrayList<>();
    for (int node = 0; node < rowOf.length; node++) {
      if (rowOf[node] < 0) {
        absent.add(nodes.ids().get(node));
      }
    }
    if (!absent.isEmpty()) {
      throw origin.refusal(
          "the ids do not match: there is no position for " + Origin.list(absent), Ids.BY_POSITION);
    }
    return select(layout, rowOf);
  }

  /** Returns the positions of some nodes. */
  public static Layout select(Layout layout, int[] nodes) {
    double[] x = new double[nodes.length];
    double[] y = new double[nodes.length];
    Arrays.setAll(x, i -> layout.x(nodes[i]));
    Arrays.setAll(y, i -> layout.y(nodes[i]));
    return layout.isGeographic() ? Layout.geographic(y, x) : Layout.planar(x, y);
  }
}
