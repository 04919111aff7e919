package org.gfrft.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * An undirected graph with positive weights, no self-loops and at least one edge. Nodes count from
 * 0. Their order matters: a fractional transform depends on it.
 */
public final class Graph {
  private final List<String> ids;
  private final List<Edge> edges;

  private Graph(List<String> ids, List<Edge> edges) {
    if (edges.isEmpty()) {
      throw new BadInputException("the graph has no edges");
    }
    this.ids = List.copyOf(ids);
    this.edges = List.copyOf(edges);
  }

  /**
   * A link between two nodes.
   *
   * @param source one end
   * @param target the other end
   * @param weight the link's strength
   */
  public record Edge(int source, int target, double weight) {}

  /**
   * Returns the graph of (A + Aᵀ)/2 without its diagonal.
   *
   * @throws BadInputException if A is not square, or as {@link #of(int, List)} says
   */
  public static Graph of(Matrix adjacency) {
    int size = adjacency.rows();
    if (adjacency.columns() != size) {
      throw new BadInputException("an adjacency matrix is square, but this is a " + adjacency);
    }
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        double forth = checkedWeight(i, j, adjacency.get(i, j));
        double back = checkedWeight(j, i, adjacency.get(j, i));
        if (forth + back > 0) {
          edges.add(new Edge(i, j, forth == back ? forth : forth / 2 + back / 2));
        }
      }
    }
    return of(size, edges);
  }

  /**
   * Returns the graph with the given undirected edges, and the ids "0", "1", …. Self-loops and zero
   * weights are dropped; the weights of edges between the same two nodes add up.
   *
   * @throws BadInputException if a weight is negative or not finite, an end is not a node, or no
   *     edge is left
   */
  public static Graph of(int size, List<Edge> edges) {
    List<Edge> upper = new ArrayList<>();
    for (Edge edge : edges) {
      int low = Math.min(edge.source(), edge.target());
      int high = Math.max(edge.source(), edge.target());
      if (low < 0 || high >= size) {
        throw new BadInputException(
            "edge " + low + "–" + high + " leaves the nodes 0 to " + (size - 1));
      }
      if (checkedWeight(edge.source(), edge.target(), edge.weight()) > 0 && low != high) {
        upper.add(new Edge(low, high, edge.weight()));
      }
    }
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      ids.add(Integer.toString(i));
    }
    return new Graph(ids, merged(upper));
  }

  private static List<Edge> merged(List<Edge> edges) {
    Comparator<Edge> byEnds =
        (a, b) -> a.source() != b.source() ? a.source() - b.source() : a.target() - b.target();
    edges.sort(byEnds);
    List<Edge> merged = new ArrayList<>();
    for (Edge edge : edges) {
      int last = merged.size() - 1;
      if (last >= 0 && byEnds.compare(merged.get(last), edge) == 0) {
        double sum = merged.get(last).weight() + edge.weight();
        merged.set(last, new Edge(edge.source(), edge.target(), sum));
      } else {
        merged.add(edge);
      }
    }
    return merged;
  }

  private static double checkedWeight(int source, int target, double weight) {
    if (weight < 0 || !Double.isFinite(weight)) {
      String cause = weight < 0 ? "negative" : "not finite";
      throw new BadInputException(
          "the weight from node " + source + " to node " + target + " is " + cause + ": " + weight);
    }
    return weight;
  }

  /**
   * Returns this graph with other names for its nodes.
   *
   * @throws BadInputException unless there is one distinct id for each node
   */
  public Graph withIds(List<String> ids) {
    if (ids.size() != size()) {
      throw new BadInputException(ids.size() + " ids were given for " + size() + " nodes");
    }
    Set<String> seen = new HashSet<>();
    for (String id : ids) {
      if (!seen.add(id)) {
        throw new BadInputException("duplicate node id '" + id + "'");
      }
    }
    return new Graph(ids, edges);
  }

  /**
   * Returns the subgraph on the first nodes.
   *
   * @throws BadInputException if there are not so many nodes, or no edge joins two of them
   */
  public Graph firstNodes(int count) {
    if (count < 2 || count > size()) {
      throw new BadInputException(
          "cannot take the first " + count + " nodes: choose from 2 to " + size());
    }
    return new Graph(
        ids.subList(0, count), edges.stream().filter(edge -> edge.target() < count).toList());
  }

  /** Returns the number of nodes, N. */
  public int size() {
    return ids.size();
  }

  /** Returns the nodes' names, in node order. */
  public List<String> ids() {
    return ids;
  }

  /** Returns each edge once, with its source before its target, sorted by source and target. */
  public List<Edge> edges() {
    return edges;
  }

  /** Returns the sum of the weights at each node. */
  public double[] degrees() {
    double[] degrees = new double[size()];
    for (Edge edge : edges) {
      degrees[edge.source()] += edge.weight();
      degrees[edge.target()] += edge.weight();
    }
    return degrees;
  }

  /** Returns the symmetric weight matrix A. */
  public Matrix adjacency() {
    int size = size();
    double[] weights = new double[Math.multiplyExact(size, size)];
    for (Edge edge : edges) {
      weights[edge.source() * size + edge.target()] = edge.weight();
      weights[edge.target() * size + edge.source()] = edge.weight();
    }
    return Matrix.wrap(size, size, weights);
  }

  @Override
  public String toString() {
    return "graph of " + size() + " nodes and " + edges.size() + " edges";
  }
}
