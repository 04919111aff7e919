package org.gfrft.core.geometry;

import java.util.Arrays;
import java.util.Random;
import org.gfrft.api.Matrix;

/** The nodes' positions in slots, which are rearranged so that a range of slots is a region. */
final class Points {
  private final int axes;
  private final double[] coordinates;
  private final int[] nodes;
  // Random's sequence is specified, so the arrangement is the same on every JDK.
  private final Random pivots = new Random(0);

  Points(Matrix positions) {
    axes = positions.columns();
    coordinates = positions.toArray();
    nodes = new int[positions.rows()];
    Arrays.setAll(nodes, node -> node);
  }

  int size() {
    return nodes.length;
  }

  int axes() {
    return axes;
  }

  int node(int slot) {
    return nodes[slot];
  }

  double coordinate(int slot, int axis) {
    return coordinates[slot * axes + axis];
  }

  /** Returns the nodes of a range, ascending. */
  int[] nodes(int from, int to) {
    int[] ascending = Arrays.copyOfRange(nodes, from, to);
    Arrays.sort(ascending);
    return ascending;
  }

  double distance(int slot, int other) {
    double sum = 0;
    for (int axis = 0; axis < axes; axis++) {
      double gap = coordinate(slot, axis) - coordinate(other, axis);
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }

  /** Returns the smallest box around a range. */
  Box box(int from, int to) {
    double[] low = Arrays.copyOfRange(coordinates, from * axes, (from + 1) * axes);
    double[] high = low.clone();
    for (int slot = from + 1; slot < to; slot++) {
      for (int axis = 0; axis < axes; axis++) {
        low[axis] = Math.min(low[axis], coordinate(slot, axis));
        high[axis] = Math.max(high[axis], coordinate(slot, axis));
      }
    }
    return new Box(low, high);
  }

  /**
   * Moves the points that come first along an axis into the slots before {@code middle}, by Hoare's
   * selection. Of points with equal coordinates, the lower node comes first.
   */
  void split(int from, int middle, int to, int axis) {
    int low = from;
    int high = to - 1;
    while (low < high) {
      swap(low + pivots.nextInt(high - low + 1), high);
      int smaller = low;
      for (int slot = low; slot < high; slot++) {
        if (precedes(slot, high, axis)) {
          swap(slot, smaller++);
        }
      }
      swap(smaller, high);
      if (smaller <= middle) {
        low = smaller + 1;
      }
      if (smaller >= middle) {
        high = smaller - 1;
      }
    }
  }

  private boolean precedes(int slot, int other, int axis) {
    double gap = coordinate(other, axis) - coordinate(slot, axis);
    return gap > 0 || (gap == 0 && nodes[slot] < nodes[other]);
  }

  private void swap(int slot, int other) {
    int node = nodes[slot];
    nodes[slot] = nodes[other];
    nodes[other] = node;
    for (int axis = 0; axis < axes; axis++) {
      double value = coordinate(slot, axis);
      coordinates[slot * axes + axis] = coordinate(other, axis);
      coordinates[other * axes + axis] = value;
    }
  }

  /** A box with sides along the axes. */
  static final class Box {
    private final double[] low;
    private final double[] high;

    private Box(double[] low, double[] high) {
      this.low = low;
      this.high = high;
    }

    boolean isPoint() {
      int axis = longestSide();
      return low[axis] == high[axis];
    }

    int longestSide() {
      int longest = 0;
      for (int axis = 1; axis < low.length; axis++) {
        if (high[axis] - low[axis] > high[longest] - low[longest]) {
          longest = axis;
        }
      }
      return longest;
    }

    /** Even after rounding, this is at most the {@link Points#distance} to any point inside. */
    double distanceFrom(Points points, int slot) {
      double sum = 0;
      for (int axis = 0; axis < low.length; axis++) {
        double value = points.coordinate(slot, axis);
        double gap =
            value < low[axis] ? low[axis] - value : value > high[axis] ? value - high[axis] : 0;
        sum += gap * gap;
      }
      return Math.sqrt(sum);
    }
  }
}
