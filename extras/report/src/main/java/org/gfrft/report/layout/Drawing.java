package org.gfrft.report.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Graph.Edge;
import org.gfrft.core.Layout;
import org.gfrft.io.output.Json;
import org.gfrft.report.chart.Values;
import org.gfrft.report.render.Controls;
import org.gfrft.report.render.PlainText;

/** A graph as maps show it: names, positions and edges. */
public final class Drawing {
  /** More edges than this for each node would paint the map grey. */
  private static final int EDGES_PER_NODE = 5;

  private final Graph graph;
  private final MapPoints points;
  private final List<Edge> edges;
  private final boolean computed;
  private final Controls controls;

  /** Takes the coordinates, unless there are none or they are all one point. */
  public Drawing(Graph graph, Optional<Layout> layout, Controls controls) {
    Optional<MapPoints> given = layout.map(Projection::of).filter(all -> all.extent() > 0);
    this.graph = graph;
    this.edges = strongest(graph);
    this.points = given.orElseGet(() -> Shelves.of(Hops.of(graph.size(), edges)));
    this.computed = given.isEmpty();
    this.controls = controls;
  }

  /** Keeps each node's strongest edges, and all that it takes to hold each component together. */
  private static List<Edge> strongest(Graph graph) {
    if (graph.edges().size() <= EDGES_PER_NODE * graph.size()) {
      return graph.edges();
    }
    int[] degrees = new int[graph.size()];
    int[] component = IntStream.range(0, graph.size()).toArray();
    List<Edge> kept = new ArrayList<>();
    Comparator<Edge> byWeight = Comparator.comparingDouble(Edge::weight);
    for (Edge edge : graph.edges().stream().sorted(byWeight.reversed()).toList()) {
      int from = component[edge.source()];
      int to = component[edge.target()];
      if (from != to || Math.min(degrees[edge.source()], degrees[edge.target()]) < EDGES_PER_NODE) {
        kept.add(edge);
        degrees[edge.source()]++;
        degrees[edge.target()]++;
      }
      for (int node = 0; from != to && node < component.length; node++) {
        component[node] = component[node] == from ? to : component[node];
      }
    }
    return kept;
  }

  /** Returns what a reader should know about the drawing, as sentences. */
  public String description() {
    return (computed
            ? "Positions are computed from the edges; " + controls.layout() + " gives real ones."
            : "Nodes stand at their coordinates.")
        + (edges.size() < graph.edges().size()
            ? " The strongest " + edges.size() + " of " + graph.edges().size() + " edges are drawn."
            : "");
  }

  /** Writes positions whose longer side runs from 0 to 1, and edges as pairs of nodes. */
  public void write(Json json) {
    json.object(
        () -> {
          json.field("ids", graph.ids().stream().map(PlainText::oneLine).toList());
          scaled(points::x).write(json.name("x"));
          scaled(points::y).write(json.name("y"));
          json.field("edges", edges.stream().map(e -> List.of(e.source(), e.target())).toList());
        });
  }

  private Values scaled(IntToDoubleFunction coordinate) {
    double extent = points.extent();
    return Values.of(
        IntStream.range(0, graph.size()).mapToDouble(coordinate).map(v -> v / extent).toArray());
  }
}
