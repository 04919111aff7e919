package org.gfrft.fillers.autoregression;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Neighbours;

/** Which nodes lie near which on the graph. */
final class Neighbourhoods {
  /** A search gives up after so many nodes for each that it is to find. */
  private static final int VISITS = 16;

  private final Neighbours strongestFirst;

  Neighbourhoods(int size, Optional<Graph> graph) {
    strongestFirst =
        graph
            .map(Graph::neighbours)
            .orElseGet(() -> Neighbours.of(size, List.of()))
            .sortedBy((node, neighbour, weight) -> -weight);
  }

  /** Returns an edge's weight as a share of its first node's strongest, or 0 for no edge. */
  double closeness(int node, int other) {
    for (int link = strongestFirst.start(node); link < strongestFirst.end(node); link++) {
      if (strongestFirst.target(link) == other) {
        return strongestFirst.weight(link) / strongestFirst.weight(strongestFirst.start(node));
      }
    }
    return 0;
  }

  /**
   * Returns up to so many eligible nodes, breadth first from a node, which counts too. Beyond its
   * component the search goes on in node order, so an isolated node also has company.
   */
  int[] nearest(int node, int count, boolean[] eligible) {
    int size = strongestFirst.size();
    Set<Integer> visited = new HashSet<>();
    return IntStream.concat(IntStream.of(node), IntStream.range(0, size))
        .filter(root -> !visited.contains(root))
        .flatMap(root -> strongestFirst.ball(root, size, (from, to) -> true))
        .filter(visited::add)
        .limit((long) VISITS * count)
        .filter(other -> eligible[other])
        .limit(count)
        .toArray();
  }
}
