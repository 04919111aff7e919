package org.gfrft.core.geometry;

import org.gfrft.api.Graph;
import org.gfrft.api.Neighbours;

/** A graph's links with weights of at most 1, so that no sum of them overflows. */
final class UnitWeights {
  private UnitWeights() {}

  static Neighbours of(Graph graph) {
    double heaviest = graph.edges().stream().mapToDouble(Graph.Edge::weight).max().orElseThrow();
    return graph.neighbours().reweighted((node, neighbour, weight) -> weight / heaviest);
  }
}
