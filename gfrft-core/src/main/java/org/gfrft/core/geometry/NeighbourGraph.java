package org.gfrft.core.geometry;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Graph.Edge;
import org.gfrft.api.Matrix;

/** The graph that joins each node to its nearest ones, with Gaussian weights. */
public final class NeighbourGraph {
  private NeighbourGraph() {}

  /** Joins each node to {@code count} others, which must be fewer than there are nodes. */
  public static Graph of(Matrix positions, Metric metric, int count) {
    int size = positions.rows();
    if (count < 1) {
      return Graph.of(size, List.of());
    }
    if ((long) size * count > Integer.MAX_VALUE - 8) {
      throw new BadInputException(
          count + " neighbours for each of " + size + " nodes are too many: choose fewer");
    }
    int[] neighbours = new int[size * count];
    double[] distances = new double[size * count];
    new KdTree(positions).findNearest(metric, count, neighbours, distances);
    double mean = Arrays.stream(distances).average().orElse(0);
    if (!Double.isFinite(mean)) {
      throw new BadInputException("the distances between the positions overflow: scale them down");
    }
    // Computed on demand, so that millions of edges are never objects at the same time.
    List<Edge> edges =
        new AbstractList<>() {
          @Override
          public Edge get(int pair) {
            int node = pair / count;
            int other = neighbours[pair];
            boolean repeated = other < node && isAmong(neighbours, other * count, count, node);
            double scaled = mean == 0 ? 0 : distances[pair] / mean;
            return new Edge(node, other, repeated ? 0 : Math.exp(-scaled * scaled));
          }

          @Override
          public int size() {
            return neighbours.length;
          }
        };
    return Graph.of(size, edges).withPositions(positions);
  }

  private static boolean isAmong(int[] nodes, int from, int count, int node) {
    for (int i = from; i < from + count; i++) {
      if (nodes[i] == node) {
        return true;
      }
    }
    return false;
  }
}
