package org.gfrft.fillers.kriging;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric, positive definite approximation of (L + diag(anchors))⁻¹ for positive anchors: one
 * V-cycle of algebraic multigrid with plain aggregation (Vaněk, Mandel and Brezina, 1996).
 *
 * <p>Relaxation alone carries a value one edge at a time, and needs hundreds of rounds to cross a
 * wide gap. So neighbours are merged into ever smaller graphs, on which it is crossed at once.
 */
final class Multigrid {
  /** An edge is strong if it has this share of the heaviest weight at its node. */
  private static final double STRONG = 0.25;

  /** A correction that is constant on each aggregate falls short, and is stretched by this. */
  private static final double STRETCH = 1.5;

  /** Marks a node that is in no aggregate, and the end of a list. */
  private static final int NONE = -1;

  private final SparseLaplacian graph;
  private final double[] anchors;
  private final double[] inverseDiagonal;

  /** Each node's node in the coarser graph, or NONE if its anchor holds it well enough. */
  private final int[] aggregates;

  private final @Nullable Multigrid coarser;

  Multigrid(SparseLaplacian graph, double[] anchors) {
    this.graph = graph;
    this.anchors = anchors;
    inverseDiagonal = new double[graph.size()];
    Arrays.setAll(inverseDiagonal, node -> 1 / (graph.degrees()[node] + anchors[node]));
    aggregates = new int[graph.size()];
    int count = aggregate();
    coarser = count == 0 ? null : coarsen(count);
  }

  double[] solve(double[] right) {
    double[] x = new double[right.length];
    for (int node = 0; node < x.length; node++) {
      relax(node, x, right);
    }
    if (coarser != null) {
      double[] residual = new double[coarser.graph.size()];
      for (int node = 0; node < x.length; node++) {
        if (aggregates[node] != NONE) {
          residual[aggregates[node]] +=
              right[node] - graph.times(node, x) - anchors[node] * x[node];
        }
      }
      double[] correction = coarser.solve(residual);
      for (int node = 0; node < x.length; node++) {
        if (aggregates[node] != NONE) {
          x[node] += STRETCH * correction[aggregates[node]];
        }
      }
    }
    for (int node = x.length - 1; node >= 0; node--) {
      relax(node, x, right);
    }
    return x;
  }

  private void relax(int node, double[] x, double[] right) {
    x[node] = (right[node] + graph.neighbourSum(node, x)) * inverseDiagonal[node];
  }

  private boolean isLoose(int node) {
    return anchors[node] < graph.degrees()[node];
  }

  /** A node whose strong neighbours are all free takes them; the others join a neighbour. */
  private int aggregate() {
    Arrays.fill(aggregates, NONE);
    int count = 0;
    for (int node = 0; node < aggregates.length; node++) {
      if (isLoose(node) && aggregates[node] == NONE) {
        int[] strong = strongNeighbours(node);
        if (Arrays.stream(strong).allMatch(neighbour -> aggregates[neighbour] == NONE)) {
          aggregates[node] = count;
          for (int neighbour : strong) {
            aggregates[neighbour] = count;
          }
          count++;
        }
      }
    }
    int[] founded = aggregates.clone();
    for (int node = 0; node < aggregates.length; node++) {
      if (isLoose(node) && founded[node] == NONE) {
        for (int neighbour : strongNeighbours(node)) {
          aggregates[node] = Math.max(aggregates[node], founded[neighbour]);
        }
      }
    }
    return count;
  }

  private int[] strongNeighbours(int node) {
    int first = graph.starts()[node];
    int end = graph.starts()[node + 1];
    double heaviest = 0;
    for (int entry = first; entry < end; entry++) {
      heaviest = Math.max(heaviest, graph.weights()[entry]);
    }
    int[] strong = new int[end - first];
    int count = 0;
    for (int entry = first; entry < end; entry++) {
      if (graph.weights()[entry] >= STRONG * heaviest && isLoose(graph.neighbours()[entry])) {
        strong[count++] = graph.neighbours()[entry];
      }
    }
    return Arrays.copyOf(strong, count);
  }

  /** Weights between aggregates add up, and an edge to a node that is left out anchors. */
  private Multigrid coarsen(int count) {
    int[] firstMember = new int[count];
    int[] nextMember = new int[aggregates.length];
    Arrays.fill(firstMember, NONE);
    for (int node = 0; node < aggregates.length; node++) {
      if (aggregates[node] != NONE) {
        nextMember[node] = firstMember[aggregates[node]];
        firstMember[aggregates[node]] = node;
      }
    }
    int[] starts = new int[count + 1];
    int[] neighbours = new int[graph.neighbours().length];
    double[] weights = new double[neighbours.length];
    double[] coarseAnchors = new double[count];
    int[] latestEntry = new int[count];
    Arrays.fill(latestEntry, NONE);
    int entries = 0;
    for (int own = 0; own < count; own++) {
      for (int node = firstMember[own]; node != NONE; node = nextMember[node]) {
        coarseAnchors[own] += anchors[node];
        for (int entry = graph.starts()[node]; entry < graph.starts()[node + 1]; entry++) {
          int other = aggregates[graph.neighbours()[entry]];
          if (other == NONE) {
            coarseAnchors[own] += graph.weights()[entry];
          } else if (other != own) {
            if (latestEntry[other] < starts[own]) {
              latestEntry[other] = entries;
              neighbours[entries++] = other;
            }
            weights[latestEntry[other]] += graph.weights()[entry];
          }
        }
      }
      starts[own + 1] = entries;
    }
    return new Multigrid(
        SparseLaplacian.of(
            starts, Arrays.copyOf(neighbours, entries), Arrays.copyOf(weights, entries)),
        coarseAnchors);
  }
}
