package org.gfrft.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.core.Layout;
import org.gfrft.io.graph.Positions;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.source.Origin;

/**
 * A graph with what the files say about its nodes.
 *
 * @since 1.1
 */
public final class Network {
  private final Graph graph;
  private final Optional<Layout> layout;
  private final Nodes nodes;
  // Present where the edges join each position to so many of its nearest.
  private final OptionalInt neighbours;

  private Network(Graph graph, Optional<Layout> layout, Nodes nodes, OptionalInt neighbours) {
    this.neighbours = neighbours;
    this.graph = graph;
    this.layout = layout;
    this.nodes = nodes.ofGraph();
  }

  /** Returns a network on the given nodes, whose ids the graph takes. */
  public static Network of(Graph graph, Nodes nodes) {
    return new Network(graph.withIds(nodes.ids()), Optional.empty(), nodes, OptionalInt.empty());
  }

  /** Returns the graph, whose ids are those of the nodes. */
  public Graph graph() {
    return graph;
  }

  /** Returns the nodes' positions, where coordinates were given. */
  public Optional<Layout> layout() {
    return layout;
  }

  /** Returns the nodes, to which tables are matched. */
  public Nodes nodes() {
    return nodes;
  }

  /** Returns this network with a position for each node, in node order. Its graph gets them too. */
  public Network withLayout(Layout positions) {
    return new Network(
        graph.withPositions(positions.positions()), Optional.of(positions), nodes, neighbours);
  }

  /**
   * Returns this network with the nodes as a table has them: pass {@code table.nodes()}. If the
   * table kept only some, the graph is cut to those; one made from positions is joined anew.
   */
  public Network named(Nodes named) {
    if (named.size() < nodes.size()) {
      return only(named);
    }
    return new Network(graph.withIds(named.ids()), layout, named, neighbours);
  }

  private Network only(Nodes some) {
    int[] kept = some.ids().stream().mapToInt(new Ids(nodes.ids())::find).toArray();
    if (kept.length < 2 || IntStream.of(kept).anyMatch(node -> node < 0)) {
      throw new BadInputException(
          "a graph needs two or more of its own nodes, not " + Origin.list(some.ids()));
    }
    Optional<Layout> places = layout.map(all -> Positions.select(all, kept));
    Graph cut =
        neighbours.isPresent()
            ? places.orElseThrow().nearestNeighbours(neighbours.getAsInt())
            : subgraph(kept);
    Network network = of(cut, some);
    return places.map(network::withLayout).orElse(network);
  }

  private Graph subgraph(int[] kept) {
    int[] place = new int[graph.size()];
    Arrays.fill(place, -1);
    for (int i = 0; i < kept.length; i++) {
      place[kept[i]] = i;
    }
    List<Graph.Edge> links =
        (graph.isDirected() ? graph.arcs() : graph.edges())
            .stream()
                .map(
                    link ->
                        new Graph.Edge(place[link.source()], place[link.target()], link.weight()))
                .filter(link -> link.source() >= 0 && link.target() >= 0)
                .toList();
    if (links.isEmpty()) {
      throw new BadInputException("no edge joins two of the table's " + kept.length + " nodes");
    }
    return graph.isDirected() ? Graph.directed(kept.length, links) : Graph.of(kept.length, links);
  }

  /** Records that the graph joins nearest neighbours, from a file that lists the given ids. */
  Network fromPositions(List<String> listed, int nearest) {
    return new Network(graph, layout, nodes.listedAs(listed), OptionalInt.of(nearest));
  }

  /** Lets the next table keep only the nodes that it has. */
  Network awaitingTable() {
    return named(nodes.awaitingTable(true));
  }

  Network firstNodes(int count) {
    Network first = new Network(graph.firstNodes(count), layout, nodes.first(count), neighbours);
    return layout
        .map(all -> first.withLayout(Positions.select(all, IntStream.range(0, count).toArray())))
        .orElse(first);
  }
}
