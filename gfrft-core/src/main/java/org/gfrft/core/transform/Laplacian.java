package org.gfrft.core.transform;

import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Transform;

/** L = D − A, the paper's choice. */
public final class Laplacian implements Transform {
  @Override
  public String name() {
    return "laplacian";
  }

  @Override
  public String description() {
    return "The combinatorial Laplacian D - A";
  }

  @Override
  public Matrix variation(Request request) {
    Graph graph = request.graph();
    int size = graph.size();
    double[] entries = new double[Math.multiplyExact(size, size)];
    for (Graph.Edge edge : graph.edges()) {
      entries[edge.source() * size + edge.target()] = -edge.weight();
      entries[edge.target() * size + edge.source()] = -edge.weight();
    }
    double[] degrees = graph.degrees();
    for (int i = 0; i < size; i++) {
      entries[i * size + i] = degrees[i];
    }
    return Matrix.wrap(size, size, entries);
  }
}
