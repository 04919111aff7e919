package org.gfrft.fillers.kriging;

import java.util.Arrays;
import org.gfrft.api.Neighbours;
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

  /** Marks a node that is in no aggregate. */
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
    int first = graph.links().start(node);
    int end = graph.links().end(node);
    double heaviest = 0;
    for (int link = first; link < end; link++) {
      heaviest = Math.max(heaviest, graph.links().weight(link));
    }
    int[] strong = new int[end - first];
    int count = 0;
    for (int link = first; link < end; link++) {
      if (graph.links().weight(link) >= STRONG * heaviest && isLoose(graph.links().target(link))) {
        strong[count++] = graph.links().target(link);
      }
    }
    return Arrays.copyOf(strong, count);
  }

  /** Weights between aggregates add up, and an edge to a node that is left out anchors. */
  private Multigrid coarsen(int count) {
    Neighbours links = graph.links();
    double[] coarseAnchors = new double[count];
    for (int node = aggregates.length - 1; node >= 0; node--) {
      if (aggregates[node] != NONE) {
        coarseAnchors[aggregates[node]] += anchors[node];
        for (int link = links.start(node); link < links.end(node); link++) {
          coarseAnchors[aggregates[node]] +=
              aggregates[links.target(link)] == NONE ? links.weight(link) : 0;
        }
      }
    }
    return new Multigrid(SparseLaplacian.of(links.merged(aggregates, count)), coarseAnchors);
  }
}
