package org.gfrft.io;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.core.Layout;
import org.gfrft.io.graph.Positions;

/**
 * A graph with what the files say about its nodes.
 *
 * @since 1.1
 */
public final class Network {
  private final Graph graph;
  private final Optional<Layout> layout;
  private final Nodes nodes;

  private Network(Graph graph, Optional<Layout> layout, Nodes nodes) {
    this.graph = graph;
    this.layout = layout;
    this.nodes = nodes;
  }

  /** Returns a network on the given nodes, whose ids the graph takes. */
  public static Network of(Graph graph, Nodes nodes) {
    return new Network(graph.withIds(nodes.ids()), Optional.empty(), nodes);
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
    return new Network(graph.withPositions(positions.positions()), Optional.of(positions), nodes);
  }

  /** Returns this network with the nodes as a table names them: pass {@code table.nodes()}. */
  public Network named(Nodes named) {
    return new Network(graph.withIds(named.ids()), layout, named);
  }

  Network firstNodes(int count) {
    Network first = of(graph.firstNodes(count), nodes.first(count));
    return layout
        .map(all -> first.withLayout(Positions.select(all, IntStream.range(0, count).toArray())))
        .orElse(first);
  }
}
