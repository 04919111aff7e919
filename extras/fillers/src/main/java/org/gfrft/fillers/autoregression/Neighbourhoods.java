package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfrft.api.Graph;

/** Which nodes lie near which on the graph. Only one thread may search it. */
final class Neighbourhoods {
  /** A search gives up after so many nodes for each that it is to find. */
  private static final int VISITS = 16;

  private final List<Map<Integer, Double>> links = new ArrayList<>();
  private final List<List<Integer>> strongestFirst = new ArrayList<>();

  /** The number of the last search that reached each node, so that no search costs N. */
  private final int[] reachedBy;

  private int searches;

  Neighbourhoods(int size, Optional<Graph> graph) {
    reachedBy = new int[size];
    for (int node = 0; node < size; node++) {
      links.add(new HashMap<>());
    }
    for (Graph.Edge edge : graph.map(Graph::edges).orElse(List.of())) {
      links.get(edge.source()).put(edge.target(), edge.weight());
      links.get(edge.target()).put(edge.source(), edge.weight());
    }
    for (Map<Integer, Double> weights : links) {
      Comparator<Integer> byWeight = Comparator.comparing(node -> -weights.getOrDefault(node, 0.0));
      strongestFirst.add(weights.keySet().stream().sorted().sorted(byWeight).toList());
    }
  }

  /** Returns an edge's weight as a share of its first node's strongest, or 0 for no edge. */
  double closeness(int node, int other) {
    Map<Integer, Double> weights = links.get(node);
    double weight = weights.getOrDefault(other, 0.0);
    return weight == 0 ? 0 : weight / weights.getOrDefault(strongestFirst.get(node).get(0), weight);
  }

  /**
   * Returns up to so many eligible nodes, breadth first from a node, which counts too. Beyond its
   * component the search goes on in node order, so an isolated node also has company.
   */
  List<Integer> nearest(int node, int count, boolean[] eligible) {
    List<Integer> queue = new ArrayList<>(List.of(node));
    int search = ++searches;
    reachedBy[node] = search;
    List<Integer> found = new ArrayList<>();
    int unreached = 0;
    for (int head = 0;
        head < Math.min(reachedBy.length, VISITS * count) && found.size() < count;
        head++) {
      if (head == queue.size()) {
        while (reachedBy[unreached] == search) {
          unreached++;
        }
        reachedBy[unreached] = search;
        queue.add(unreached);
      }
      int current = queue.get(head);
      if (eligible[current]) {
        found.add(current);
      }
      for (int next : strongestFirst.get(current)) {
        if (reachedBy[next] != search) {
          reachedBy[next] = search;
          queue.add(next);
        }
      }
    }
    return found;
  }
}
