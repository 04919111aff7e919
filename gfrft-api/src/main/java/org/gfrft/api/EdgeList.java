package org.gfrft.api;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.gfrft.api.Graph.Edge;

/**
 * An immutable list of links, sorted by source and target. It keeps two arrays and no objects,
 * because each collection of garbage would have to visit the millions of a large graph.
 */
final class EdgeList extends AbstractList<Edge> implements RandomAccess {
  static final EdgeList EMPTY = new EdgeList(new long[0], new double[0]);

  /** The source in the upper half and the target in the lower, so that they sort as numbers. */
  private final long[] ends;

  private final double[] weights;

  private EdgeList(long[] ends, double[] weights) {
    this.ends = ends;
    this.weights = weights;
  }

  /**
   * Checks links between so many nodes, drops self-loops and zero weights, and adds up the weights
   * of those with the same ends.
   *
   * @param directed false to put the lower end first
   */
  static EdgeList of(int size, List<Edge> links, boolean directed) {
    long[] ends = new long[links.size()];
    double[] weights = new double[ends.length];
    int count = 0;
    for (Edge link : links) {
      int low = Math.min(link.source(), link.target());
      int high = Math.max(link.source(), link.target());
      if (low < 0 || high >= size) {
        throw new BadInputException(
            "edge " + low + "–" + high + " leaves the nodes 0 to " + (size - 1));
      }
      if (checkedWeight(link) > 0 && low != high) {
        ends[count] = directed ? pack(link.source(), link.target()) : pack(low, high);
        weights[count++] = link.weight();
      }
    }
    if (count == 0) {
      return EMPTY;
    }
    return new EdgeList(ends, weights)
        .sortedByHalf(0, count, size)
        .sortedByHalf(Integer.SIZE, count, size)
        .merged();
  }

  private static double checkedWeight(Edge link) {
    double weight = link.weight();
    if (weight < 0 || !Double.isFinite(weight)) {
      throw new BadInputException(
          "the weight from node %s to node %s is %s: %s"
              .formatted(
                  link.source(), link.target(), weight < 0 ? "negative" : "not finite", weight));
    }
    return weight;
  }

  private static long pack(int source, int target) {
    return ((long) source << Integer.SIZE) | target;
  }

  /**
   * A stable counting sort of the first links, by the end that a shift leaves in the lower half.
   */
  private EdgeList sortedByHalf(int shift, int count, int size) {
    int[] next = new int[size + 1];
    for (int i = 0; i < count; i++) {
      next[(int) (ends[i] >> shift) + 1]++;
    }
    for (int node = 0; node < size; node++) {
      next[node + 1] += next[node];
    }
    EdgeList sorted = new EdgeList(new long[count], new double[count]);
    for (int i = 0; i < count; i++) {
      int place = next[(int) (ends[i] >> shift)]++;
      sorted.ends[place] = ends[i];
      sorted.weights[place] = weights[i];
    }
    return sorted;
  }

  private EdgeList merged() {
    int last = 0;
    for (int i = 1; i < ends.length; i++) {
      if (ends[i] == ends[last]) {
        weights[last] += weights[i];
      } else {
        ends[++last] = ends[i];
        weights[last] = weights[i];
      }
    }
    return last + 1 == ends.length
        ? this
        : new EdgeList(Arrays.copyOf(ends, last + 1), Arrays.copyOf(weights, last + 1));
  }

  /** Returns the weight from a link's target to its source, which is 0 where there is no link. */
  double weightOfReverse(Edge link) {
    int found =
        Arrays.binarySearch(ends, pack(/* source= */ link.target(), /* target= */ link.source()));
    return found < 0 ? 0 : weights[found];
  }

  @Override
  public Edge get(int index) {
    return new Edge((int) (ends[index] >> Integer.SIZE), (int) ends[index], weights[index]);
  }

  @Override
  public int size() {
    return ends.length;
  }
}
