package org.gfrft.fillers.kriging;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Finds the nearest of some points, by a k-d tree that is an order of their numbers. */
final class NearestPoints {
  private final double[][] points;

  /** The middle of each range splits it along an axis; the axes take turns. */
  private final int[] tree;

  /** The number of axes that take turns: the last ones, along which the points spread most. */
  private final int axes;

  private record Found(int point, double squaredDistance) {}

  NearestPoints(double[][] points, BitSet some) {
    this.points = points;
    axes = Math.min(2, points[0].length);
    Integer[] order = some.stream().boxed().toArray(Integer[]::new);
    arrange(order, 0, order.length, 0);
    tree = Arrays.stream(order).mapToInt(point -> point).toArray();
  }

  private int axis(int depth) {
    return points[0].length - 1 - depth % axes;
  }

  private void arrange(Integer[] order, int from, int to, int depth) {
    if (to - from > 1) {
      int axis = axis(depth);
      Arrays.sort(order, from, to, Comparator.comparingDouble(point -> points[point][axis]));
      arrange(order, from, (from + to) >>> 1, depth + 1);
      arrange(order, ((from + to) >>> 1) + 1, to, depth + 1);
    }
  }

  /** Returns up to so many of the points, those nearest to a place. */
  int[] around(double[] place, int count) {
    PriorityQueue<Found> furthestFirst =
        new PriorityQueue<>(Comparator.comparingDouble(found -> -found.squaredDistance));
    search(place, count, furthestFirst, 0, tree.length, 0);
    return furthestFirst.stream().mapToInt(Found::point).sorted().toArray();
  }

  private void search(
      double[] place, int count, PriorityQueue<Found> found, int from, int to, int depth) {
    if (from >= to) {
      return;
    }
    int middle = (from + to) >>> 1;
    double beyond = place[axis(depth)] - points[tree[middle]][axis(depth)];
    search(
        place, count, found, beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, depth + 1);
    if (found.size() < count || beyond * beyond < found.element().squaredDistance) {
      found.add(new Found(tree[middle], squaredDistance(place, points[tree[middle]])));
      if (found.size() > count) {
        found.remove();
      }
      search(
          place, count, found, beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, depth + 1);
    }
  }

  static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int axis = 0; axis < one.length; axis++) {
      sum += (one[axis] - other[axis]) * (one[axis] - other[axis]);
    }
    return sum;
  }
}
