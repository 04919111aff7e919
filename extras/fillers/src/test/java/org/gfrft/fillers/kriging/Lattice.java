package org.gfrft.fillers.kriging;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;

/** A square of pixels, each joined to the eight around it. */
record Lattice(int side) {
  int size() {
    return side * side;
  }

  int x(int node) {
    return node % side;
  }

  int y(int node) {
    return node / side;
  }

  Graph graph() {
    List<Graph.Edge> edges = new ArrayList<>();
    for (int node = 0; node < size(); node++) {
      for (int step : new int[] {1, side - 1, side, side + 1}) {
        int other = node + step;
        if (other < size() && Math.abs(x(other) - x(node)) <= 1) {
          edges.add(new Graph.Edge(node, other, step == 1 || step == side ? 1 : 0.5));
        }
      }
    }
    return Graph.of(size(), edges);
  }

  Graph placedGraph() {
    return graph().withPositions(Matrix.of(size(), 2, (i, k) -> k == 0 ? x(i) : y(i)));
  }

  /** Tells the pixels of a round cloud in the middle. */
  IntPredicate cloud(double radius) {
    return node -> Math.hypot(x(node) - side / 2.0, y(node) - side / 2.0) < radius;
  }
}
