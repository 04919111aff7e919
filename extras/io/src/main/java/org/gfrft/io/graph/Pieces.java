package org.gfrft.io.graph;

import java.util.Arrays;
import org.gfrft.api.Graph;
import org.gfrft.io.source.Origin;

/** The connected components of a graph whose links are added one by one (union-find). */
final class Pieces {
  private final int[] parent;
  private final boolean[] linked;
  private int count;

  Pieces(int nodes) {
    this.parent = new int[nodes];
    this.linked = new boolean[nodes];
    this.count = nodes;
    Arrays.setAll(parent, node -> node);
  }

  static Pieces of(Graph graph) {
    Pieces pieces = new Pieces(graph.size());
    graph.edges().forEach(edge -> pieces.join(edge.source(), edge.target()));
    return pieces;
  }

  void join(int a, int b) {
    if (root(a) != root(b)) {
      parent[root(a)] = root(b);
      linked[a] = true;
      linked[b] = true;
      count--;
    }
  }

  private int root(int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  int count() {
    return count;
  }

  @Override
  public String toString() {
    int isolated = 0;
    for (boolean hasLink : linked) {
      isolated += hasLink ? 0 : 1;
    }
    return Origin.count(count, "piece")
        + (isolated == 0 ? "" : ", with " + Origin.count(isolated, "isolated node"));
  }
}
