package org.gfrft.io.graph;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gfrft.api.Graph;
import org.gfrft.api.Neighbours;
import org.gfrft.io.Fact;
import org.gfrft.io.Network;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.source.Origin;

/** How many connected components a graph has, and how many of them are single nodes. */
public record Pieces(int count, int isolated) {
  static Pieces of(Neighbours links) {
    List<int[]> components = links.components();
    return new Pieces(
        components.size(), (int) components.stream().filter(nodes -> nodes.length == 1).count());
  }

  /** Takes links that need not make a graph yet. One of weight 0 joins nothing. */
  static Pieces of(int nodes, Entries links, DoubleUnaryOperator weight) {
    // Computed on demand, so that millions of edges are never objects at the same time.
    List<Graph.Edge> edges =
        new AbstractList<>() {
          @Override
          public Graph.Edge get(int i) {
            return new Graph.Edge(
                links.row(i), links.column(i), weight.applyAsDouble(links.value(i)) > 0 ? 1 : 0);
          }

          @Override
          public int size() {
            return links.size();
          }
        };
    return of(Neighbours.of(nodes, edges));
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
            Map.entry("graph", of(graph.neighbours()).toString()))
        .map(fact -> new Fact(fact.getKey(), fact.getValue(), "", Optional.empty()))
        .toList();
  }

  @Override
  public String toString() {

    return Origin.count(count, "piece")
        + (isolated == 0 ? "" : ", with " + Origin.count(isolated, "isolated node"));
  }
}
