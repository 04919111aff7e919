package org.gfrft.app.io.graph;

import java.util.Arrays;
import java.util.Optional;
import org.gfrft.api.Graph;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.core.Layout;

/**
 * A graph with what the files say about its nodes.
 *
 * @param graph its ids are those of the nodes
 * @param layout the nodes' positions, where coordinates were given
 * @param nodes to which tables are matched
 */
public record Network(Graph graph, Optional<Layout> layout, Nodes nodes) {
  /** Returns a generated network, whose nodes take the ids of a table that has some. */
  public static Network generated(Graph graph, Optional<Layout> layout) {
    return new Network(graph, layout, Nodes.unnamed(graph.size()));
  }

  /** Returns this network with the nodes as a table names them: pass {@code table.nodes()}. */
  public Network named(Nodes named) {
    return new Network(graph.withIds(named.ids()), layout, named);
  }

  /** Returns the network on the first nodes. */
  public Network firstNodes(int count) {
    Graph first = graph.firstNodes(count);
    int[] kept = new int[count];
    Arrays.setAll(kept, node -> node);
    return new Network(first, layout.map(all -> Positions.select(all, kept)), nodes.first(count));
  }
}
