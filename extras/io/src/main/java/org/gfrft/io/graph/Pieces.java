package org.gfrft.io.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gfrft.api.Graph;
import org.gfrft.io.Fact;
import org.gfrft.io.Network;
import org.gfrft.io.source.Origin;

/** The connected components of a graph whose links are added one by one (union-find). */
public final class Pieces {
  private final int[] parent;
  private final boolean[] linked;
  private int count;

  Pieces(int nodes) {
    this.parent = new int[nodes];
    this.linked = new boolean[nodes];
    this.count = nodes;
    Arrays.setAll(parent, node -> node);
  }

  static Pieces of(Graph graph) {
    Pieces pieces = new Pieces(graph.size());
    graph.edges().forEach(edge -> pieces.join(edge.source(), edge.target()));
    return pieces;
  }

  /** Returns a graph's size and its pieces, for an inspection. */
  public static List<Fact> facts(Network network) {
    Graph graph = network.graph();
    String links =
        graph.isDirected()
            ? Origin.count(graph.arcs().size(), "arc")
            : Origin.count(graph.edges().size(), "edge");
    return Stream.of(
            Map.entry("size", Origin.count(graph.size(), "node") + " and " + links),
            Map.entry("ids", network.nodes().isNamed() ? Origin.list(graph.ids()) : "none"),
            Map.entry("graph", of(graph).toString()))
        .map(fact -> new Fact(fact.getKey(), fact.getValue(), "", Optional.empty()))
        .toList();
  }

  void join(int a, int b) {
    if (root(a) != root(b)) {
      parent[root(a)] = root(b);
      linked[a] = true;
      linked[b] = true;
      count--;
    }
  }

  private int root(int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  int count() {
    return count;
  }

  @Override
  public String toString() {
    int isolated = 0;
    for (boolean hasLink : linked) {
      isolated += hasLink ? 0 : 1;
    }
    return Origin.count(count, "piece")
        + (isolated == 0 ? "" : ", with " + Origin.count(isolated, "isolated node"));
  }
}
