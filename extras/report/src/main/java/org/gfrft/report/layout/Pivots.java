package org.gfrft.report.layout;

import java.util.Arrays;
import org.gfrft.api.Neighbours;

/** A few nodes spread over a connected graph, whose distances stand for those of all pairs. */
final class Pivots {
  private static final int MOST = 250;

  private final int[] nodes;
  private final int[][] hops;

  /** Each pivot is the node farthest from those before it. */
  Pivots(Neighbours graph) {
    nodes = new int[Math.min(MOST, graph.size())];
    hops = new int[nodes.length][];
    int[] nearest = new int[graph.size()];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    int farthest = 0;
    for (int pivot = 0; pivot < nodes.length; pivot++) {
      nodes[pivot] = farthest;
      hops[pivot] = graph.hops(farthest);
      farthest = 0;
      for (int node = 0; node < nearest.length; node++) {
        nearest[node] = Math.min(nearest[node], hops[pivot][node]);
        farthest = nearest[node] > nearest[farthest] ? node : farthest;
      }
    }
  }

  int count() {
    return nodes.length;
  }

  int node(int pivot) {
    return nodes[pivot];
  }

  /** Returns every node's distance from a pivot. */
  int[] hops(int pivot) {
    return hops[pivot];
  }
}
