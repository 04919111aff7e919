package org.gfrft.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Graph.Edge;
import org.gfrft.core.method.Draws;

/** A generated graph with its nodes' positions. It needs at least two nodes. */
public final class SyntheticNetwork {
  private final Graph graph;
  private final Layout layout;

  private SyntheticNetwork(Graph graph, Layout layout) {
    this.graph = graph.withPositions(layout.positions());
    this.layout = layout;
  }

  /** Returns random points in the unit square, joined to their nearest neighbours. */
  public static SyntheticNetwork sensor(int nodes, int neighbours, long seed) {
    Random random = new Draws(seed, 0).forNetwork();
    Layout layout = layout(nodes, i -> random.nextDouble(), i -> random.nextDouble());
    return new SyntheticNetwork(layout.nearestNeighbours(neighbours), layout);
  }

  /** Returns a cycle with weights 1. */
  public static SyntheticNetwork ring(int nodes) {
    double step = 2 * Math.PI / nodes;
    Layout layout = layout(nodes, i -> StrictMath.cos(i * step), i -> StrictMath.sin(i * step));
    List<Edge> edges = new ArrayList<>(path(nodes).graph.edges());
    if (nodes > 2) {
      edges.add(new Edge(0, nodes - 1, 1));
    }
    return new SyntheticNetwork(Graph.of(nodes, edges), layout);
  }

  /** Returns a path with weights 1. */
  public static SyntheticNetwork path(int nodes) {
    return lattice(nodes, nodes);
  }

  /** Returns a grid with weights 1, in rows of ⌈√N⌉ nodes; the last row may be short. */
  public static SyntheticNetwork grid(int nodes) {
    return lattice(nodes, (int) Math.ceil(Math.sqrt(nodes)));
  }

  private static SyntheticNetwork lattice(int nodes, int width) {
    Layout layout = layout(nodes, i -> i % width, i -> Math.floorDiv(i, width));
    List<Edge> edges = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      if (node % width > 0) {
        edges.add(new Edge(node - 1, node, 1));
      }
      if (node >= width) {
        edges.add(new Edge(node - width, node, 1));
      }
    }
    return new SyntheticNetwork(Graph.of(nodes, edges), layout);
  }

  private static Layout layout(int nodes, IntToDoubleFunction x, IntToDoubleFunction y) {
    if (nodes < 2) {
      throw new BadInputException("a graph needs at least 2 nodes, not " + nodes);
    }
    return Layout.planar(
        IntStream.range(0, nodes).mapToDouble(x).toArray(),
        IntStream.range(0, nodes).mapToDouble(y).toArray());
  }

  /** Returns the graph, which carries the positions. */
  public Graph graph() {
    return graph;
  }

  /** Returns the nodes' positions. */
  public Layout layout() {
    return layout;
  }
}
