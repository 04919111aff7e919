package org.gfrft.io.output;

import java.util.List;
import org.gfrft.api.Graph;
import org.gfrft.io.Columns;
import org.gfrft.io.source.MemoryGuard;

/** Writes a graph as a list of edges in CSV, or as its matrix if the name ends in .npy. */
public final class GraphSink {
  private GraphSink() {}

  public static void write(Output output, Graph graph) {
    List<String> ids = graph.ids();
    if (output.hasSuffix(".npy")) {
      MemoryGuard.requireTable(output.name(), graph.size(), graph.size());
      TableSink.write(output, Columns.of(List.of(), ids), List.of(), graph.adjacency());
      return;
    }
    CsvWriter csv = new CsvWriter(output);
    csv.texts(List.of("source", "target", "weight")).endRow();
    for (Graph.Edge edge : graph.edges()) {
      csv.text(ids.get(edge.source())).text(ids.get(edge.target())).number(edge.weight()).endRow();
    }
    double[] degrees = graph.degrees();
    for (int node = 0; node < degrees.length; node++) {
      // A list names a node only through an edge, so an isolated one gets an empty loop.
      if (degrees[node] == 0) {
        csv.text(ids.get(node)).text(ids.get(node)).number(0).endRow();
      }
    }
  }
}
