package org.gfrft.api;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A graph with positive weights, no self-loops and at least one edge. Nodes count from 0. Their
 * order matters: a fractional transform depends on it.
 *
 * <p>A directed graph shows itself as the undirected (A + Aᵀ)/2, except through {@link #arcs}.
 */
public final class Graph {
  private final List<String> ids;
  private final EdgeList edges;

  /** Empty for an undirected graph. */
  private final EdgeList arcs;

  private final Optional<Matrix> positions;

  private Graph(List<String> ids, EdgeList edges, EdgeList arcs, Optional<Matrix> positions) {
    if (edges.isEmpty()) {
      throw new BadInputException("the graph has no edges");
    }
    this.ids = ids;
    this.edges = edges;
    this.arcs = arcs;
    this.positions = positions;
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
   * Returns the graph with an arc from i to j for each entry Aᵢⱼ off the diagonal.
   *
   * @throws BadInputException if A is not square, or as {@link #of(int, List)} says
   */
  public static Graph of(Matrix adjacency) {
    int size = adjacency.rows();
    if (adjacency.columns() != size) {
      throw new BadInputException("an adjacency matrix is square, but this is a " + adjacency);
    }
    List<Edge> arcs = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (adjacency.get(i, j) != 0) {
          arcs.add(new Edge(i, j, adjacency.get(i, j)));
        }
      }
    }
    return directed(size, arcs);
  }

  /**
   * Returns the graph with the given undirected edges, and the ids "0", "1", …. Self-loops and zero
   * weights are dropped; the weights of edges between the same two nodes add up.
   *
   * @throws BadInputException if a weight is negative or not finite, an end is not a node, or no
   *     edge is left
   */
  public static Graph of(int size, List<Edge> edges) {
    return new Graph(
        new Numbers(size), EdgeList.of(size, edges, false), EdgeList.EMPTY, Optional.empty());
  }

  /**
   * Returns the graph with the given arcs, each from its source to its target, under the rules of
   * {@link #of(int, List)}. If each has an equal one in the other direction, it is undirected.
   *
   * @since 1.1
   */
  public static Graph directed(int size, List<Edge> arcs) {
    EdgeList sorted = EdgeList.of(size, arcs, true);
    List<Edge> edges = new ArrayList<>();
    boolean symmetric = true;
    for (Edge arc : sorted) {
      double back = sorted.weightOfReverse(arc);
      double mean = back == arc.weight() ? back : arc.weight() / 2 + back / 2;
      symmetric &= back == arc.weight();
      if (arc.source() < arc.target() || back == 0) {
        edges.add(new Edge(arc.source(), arc.target(), mean));
      }
    }
    return new Graph(
        new Numbers(size),
        EdgeList.of(size, edges, false),
        symmetric ? EdgeList.EMPTY : sorted,
        Optional.empty());
  }

  /** The ids "0", "1", …, spelled when they are asked for. */
  private static final class Numbers extends AbstractList<String> implements RandomAccess {
    private final int size;

    Numbers(int size) {
      this.size = size;
    }

    @Override
    public String get(int index) {
      return Integer.toString(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }

  private static Edge reversed(Edge edge) {
    return new Edge(edge.target(), edge.source(), edge.weight());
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
    return new Graph(List.copyOf(ids), edges, arcs, positions);
  }

  /**
   * Returns this graph with {@link #positions}.
   *
   * @throws BadInputException unless there is one row of finite coordinates for each node
   * @since 1.1
   */
  public Graph withPositions(Matrix positions) {
    if (positions.rows() != size() || positions.columns() == 0 || !positions.isFinite()) {
      throw new BadInputException(
          "positions are a row of finite numbers for each of "
              + size()
              + " nodes, not this "
              + positions);
    }
    return new Graph(ids, edges, arcs, Optional.of(positions));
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
    Predicate<Edge> inside = edge -> edge.source() < count && edge.target() < count;
    return new Graph(
        List.copyOf(ids.subList(0, count)),
        EdgeList.of(count, edges.stream().filter(inside).toList(), false),
        EdgeList.of(count, arcs.stream().filter(inside).toList(), true),
        positions.map(all -> all.selectRows(IntStream.range(0, count).toArray())));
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

  /**
   * Returns whether the graph was given with arcs that differ in their two directions.
   *
   * @since 1.1
   */
  public boolean isDirected() {
    return !arcs.isEmpty();
  }

  /**
   * Returns the arcs, sorted by source and target. An undirected edge is one in each direction.
   *
   * @since 1.1
   */
  public List<Edge> arcs() {
    return isDirected()
        ? arcs
        : EdgeList.of(
            size(), edges.stream().flatMap(edge -> Stream.of(edge, reversed(edge))).toList(), true);
  }

  /**
   * Returns a row of Cartesian coordinates for each node, if the nodes have positions. Those on the
   * globe have three, in kilometres from its centre, so distances need no special formula.
   *
   * @since 1.1
   */
  public Optional<Matrix> positions() {
    return positions;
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

  /**
   * Returns each node's neighbours, ascending, for sparse products and searches. Each call builds
   * them anew, in one pass over the edges.
   *
   * @since 1.2
   */
  public Neighbours neighbours() {
    return Neighbours.ofSorted(size(), edges);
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
