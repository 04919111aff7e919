package org.gfrft.report.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.gfrft.api.Graph.Edge;

/** A graph without its weights, in which distance is the number of edges. */
final class Hops {
  private static final int UNREACHED = -1;

  private final int[][] neighbours;

  private Hops(int[][] neighbours) {
    this.neighbours = neighbours;
  }

  static Hops of(int size, List<Edge> edges) {
    List<IntStream.Builder> lists =
        IntStream.range(0, size).mapToObj(node -> IntStream.builder()).toList();
    for (Edge edge : edges) {
      lists.get(edge.source()).add(edge.target());
      lists.get(edge.target()).add(edge.source());
    }
    return new Hops(lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new));
  }

  int size() {
    return neighbours.length;
  }

  int[] neighbours(int node) {
    return neighbours[node];
  }

  /** Returns every node's distance from one, or a negative number where no path leads. */
  int[] from(int start) {
    int[] hops = new int[size()];
    Arrays.fill(hops, UNREACHED);
    hops[start] = 0;
    Queue<Integer> frontier = new ArrayDeque<>(List.of(start));
    while (!frontier.isEmpty()) {
      int node = frontier.remove();
      for (int next : neighbours[node]) {
        if (hops[next] == UNREACHED) {
          hops[next] = hops[node] + 1;
          frontier.add(next);
        }
      }
    }
    return hops;
  }

  /** Returns which of some nodes is nearest to each node, or a negative number if none is. */
  int[] nearest(int[] seeds) {
    int[] nearest = new int[size()];
    Arrays.fill(nearest, UNREACHED);
    Queue<Integer> frontier = new ArrayDeque<>();
    for (int seed = 0; seed < seeds.length; seed++) {
      nearest[seeds[seed]] = seed;
      frontier.add(seeds[seed]);
    }
    while (!frontier.isEmpty()) {
      int node = frontier.remove();
      for (int next : neighbours[node]) {
        if (nearest[next] == UNREACHED) {
          nearest[next] = nearest[node];
          frontier.add(next);
        }
      }
    }
    return nearest;
  }

  /** Returns the nodes of each connected component, ascending. */
  List<int[]> components() {
    List<int[]> components = new ArrayList<>();
    boolean[] seen = new boolean[size()];
    for (int start = 0; start < size(); start++) {
      if (!seen[start]) {
        int[] hops = from(start);
        int[] nodes = IntStream.range(0, size()).filter(n -> hops[n] != UNREACHED).toArray();
        Arrays.stream(nodes).forEach(node -> seen[node] = true);
        components.add(nodes);
      }
    }
    return components;
  }

  /** Returns one of the {@link #components}, with its nodes numbered from 0. */
  Hops within(int[] component) {
    int[][] renumbered = new int[component.length][];
    for (int i = 0; i < component.length; i++) {
      renumbered[i] =
          Arrays.stream(neighbours[component[i]])
              .map(node -> Arrays.binarySearch(component, node))
              .toArray();
    }
    return new Hops(renumbered);
  }
}
