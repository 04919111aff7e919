package org.gfrft.core.geometry;

import java.util.Arrays;
import org.gfrft.api.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Finds every node's nearest neighbours (Friedman, Bentley and Finkel, 1977). The tree only rules
 * out regions: the metric ranks what is left, and of equally distant nodes the lower one wins. So
 * the result is exactly that of comparing all pairs, which the libraries' trees do not promise.
 */
final class KdTree {
  private static final int LEAF_SIZE = 16;

  private final Points points;
  private final Region root;

  private record Region(
      int from,
      int to,
      Points.Box box,
      int lowestNode,
      @Nullable Region first,
      @Nullable Region second) {}

  KdTree(Matrix positions) {
    points = new Points(positions);
    root = region(0, points.size());
  }

  private Region region(int from, int to) {
    Points.Box box = points.box(from, to);
    if (to - from <= LEAF_SIZE) {
      return new Region(from, to, box, points.nodes(from, to)[0], null, null);
    }
    int middle = (from + to) >>> 1;
    points.split(from, middle, to, box.longestSide());
    Region first = region(from, middle);
    Region second = region(middle, to);
    return new Region(from, to, box, Math.min(first.lowestNode, second.lowestNode), first, second);
  }

  /** Writes {@code count} neighbours for each node, nearest first, and their distances. */
  void findNearest(Metric metric, int count, int[] neighbours, double[] distances) {
    Search search = new Search(metric, count);
    for (int slot = 0; slot < points.size(); slot++) {
      search.around(slot);
      System.arraycopy(search.nodes, 0, neighbours, points.node(slot) * count, count);
      System.arraycopy(search.distances, 0, distances, points.node(slot) * count, count);
    }
  }

  /** The nearest nodes found so far, in a short sorted list. */
  private final class Search {
    private final Metric metric;
    private final int[] nodes;
    private final double[] distances;
    private final int last;
    private int centre;
    private double radius;

    Search(Metric metric, int count) {
      this.metric = metric;
      nodes = new int[count];
      distances = new double[count];
      last = count - 1;
    }

    void around(int slot) {
      centre = slot;
      radius = Double.POSITIVE_INFINITY;
      Arrays.fill(nodes, Integer.MAX_VALUE);
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
      visit(root, 0);
    }

    private void visit(Region region, double away) {
      // Without the second test, many nodes at one position would all be compared in pairs.
      if (away > radius || (distances[last] == 0 && region.lowestNode > nodes[last])) {
        return;
      }
      Region first = region.first;
      Region second = region.second;
      if (first == null || second == null) {
        scan(region);
        return;
      }
      double toFirst = first.box.distanceFrom(points, centre);
      double toSecond = second.box.distanceFrom(points, centre);
      if (toFirst < toSecond || (toFirst == toSecond && first.lowestNode < second.lowestNode)) {
        visit(first, toFirst);
        visit(second, toSecond);
      } else {
        visit(second, toSecond);
        visit(first, toFirst);
      }
    }

    private void scan(Region leaf) {
      for (int slot = leaf.from; slot < leaf.to; slot++) {
        if (slot != centre && points.distance(centre, slot) <= radius) {
          offer(points.node(slot), metric.distance(points.node(centre), points.node(slot)));
        }
      }
    }

    private void offer(int node, double distance) {
      if (!beats(node, distance, last)) {
        return;
      }
      int rank = last;
      for (; rank > 0 && beats(node, distance, rank - 1); rank--) {
        nodes[rank] = nodes[rank - 1];
        distances[rank] = distances[rank - 1];
      }
      nodes[rank] = node;
      distances[rank] = distance;
      if (distances[last] < Double.POSITIVE_INFINITY) {
        radius = metric.longestLine(distances[last]);
      }
    }

    private boolean beats(int node, double distance, int rank) {
      return distance < distances[rank] || (distance == distances[rank] && node < nodes[rank]);
    }
  }
}
