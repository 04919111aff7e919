package org.gfrft.io.output;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.io.Columns;
import org.gfrft.io.source.MemoryGuard;

/** Writes a graph as a table of its edges, or as its matrix if the name ends in .npy. */
public final class GraphSink {
  private GraphSink() {}

  public static void write(Output output, Graph graph) {
    List<String> ids = graph.ids();
    if (output.hasSuffix(".npy")) {
      MemoryGuard.requireTable(output.name(), graph.size(), graph.size());
      TableSink.write(output, Columns.of(List.of(), ids), List.of(), graph.adjacency());
      return;
    }
    List<Graph.Edge> edges = new ArrayList<>(graph.edges());
    double[] degrees = graph.degrees();
    for (int node = 0; node < degrees.length; node++) {
      // A list names a node only through an edge, so an isolated one gets an empty loop.
      if (degrees[node] == 0) {
        edges.add(new Graph.Edge(node, node, 0));
      }
    }
    TableSink.write(
        output,
        Columns.of(List.of("source", "target"), List.of("weight")),
        edges.stream()
            .map(edge -> List.of(ids.get(edge.source()), ids.get(edge.target())))
            .toList(),
        Matrix.of(edges.size(), 1, (row, column) -> edges.get(row).weight()));
  }
}
