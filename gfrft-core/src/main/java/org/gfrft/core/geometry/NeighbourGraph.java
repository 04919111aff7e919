package org.gfrft.core.geometry;

import java.util.ArrayList;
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
    List<Edge> edges = new ArrayList<>();
    for (int pair = 0; pair < neighbours.length; pair++) {
      int node = pair / count;
      int other = neighbours[pair];
      if (node < other || !contains(neighbours, other * count, count, node)) {
        double scaled = mean == 0 ? 0 : distances[pair] / mean;
        edges.add(
            new Edge(Math.min(node, other), Math.max(node, other), Math.exp(-scaled * scaled)));
      }
    }
    return Graph.of(size, edges).withPositions(positions);
  }

  private static boolean contains(int[] nodes, int from, int count, int node) {
    for (int i = from; i < from + count; i++) {
      if (nodes[i] == node) {
        return true;
      }
    }
    return false;
  }
}
