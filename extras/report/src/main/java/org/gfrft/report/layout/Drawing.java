package org.gfrft.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Graph.Edge;
import org.gfrft.api.Neighbours;
import org.gfrft.core.Layout;
import org.gfrft.io.output.Json;
import org.gfrft.report.render.Controls;
import org.gfrft.report.render.PlainText;

/**
 * A graph as maps show it: points with names and positions, and edges. A point is a node, or a
 * patch of nodes if the graph is large.
 */
public final class Drawing {
  /** More points than this make a page slow, and overflow TeX's memory. */
  public static final int MOST_POINTS = 4000;

  /** More edges than this for each node would paint the map grey. */
  private static final int EDGES_PER_NODE = 5;

  private static final int FINEST_GRID = 160;

  private final Graph graph;
  private final Optional<MapPoints> given;
  private final Controls controls;
  private final Optional<Patches> patches;
  private final MapPoints points;
  private final List<Edge> edges;
  private final double extent;
  private final double square;

  /** Takes the coordinates, unless there are none or they are all one point. */
  public Drawing(Graph graph, Optional<Layout> layout, Controls controls) {
    this(graph, controls, layout.map(Projection::of));
  }

  private Drawing(Graph graph, Controls controls, Optional<MapPoints> coordinates) {
    this.graph = graph;
    this.controls = controls;
    given = coordinates.filter(all -> all.extent() > 0);
    boolean large = graph.size() > MOST_POINTS;
    if (large && given.isPresent()) {
      int across = FINEST_GRID;
      Patches squares = Patches.ofSquares(given.get(), across);
      while (squares.count() > MOST_POINTS) {
        across =
            Math.min(
                across - 1, (int) (across * Math.sqrt((double) MOST_POINTS / squares.count())));
        squares = Patches.ofSquares(given.get(), across);
      }
      patches = Optional.of(squares);
      points = corners(squares, given.get(), across);
      edges = List.of();
    } else {
      patches = large ? Optional.of(Patches.grown(graph, MOST_POINTS)) : Optional.empty();
      Graph drawn = patches.map(grown -> grown.joined(graph)).orElse(graph);
      List<Edge> strongest = strongest(drawn);
      points = given.orElseGet(() -> ComponentLayout.of(Neighbours.of(drawn.size(), strongest)));
      // Patches are drawn so densely that their edges would not show.
      edges = large ? List.of() : strongest;
    }
    extent = points.extent();
    square = (large && given.isPresent()) ? 1 / extent : 0;
  }

  /** Returns where the squares stand, in units of their side. */
  private static MapPoints corners(Patches squares, MapPoints nodes, int across) {
    double side = nodes.extent() / across;
    double[] x = new double[squares.count()];
    double[] y = new double[squares.count()];
    Arrays.setAll(x, patch -> Patches.square(nodes.x(squares.first(patch)), side, across));
    Arrays.setAll(y, patch -> Patches.square(nodes.y(squares.first(patch)), side, across));
    return new MapPoints(x, y);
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

  /** Returns a drawing of some nodes alone, numbered in the given order. */
  public Drawing closeUp(int[] nodes) {
    int[] place = new int[graph.size()];
    Arrays.fill(place, -1);
    for (int i = 0; i < nodes.length; i++) {
      place[nodes[i]] = i;
    }
    List<Edge> inside =
        graph.edges().stream()
            .filter(edge -> place[edge.source()] >= 0 && place[edge.target()] >= 0)
            .map(edge -> new Edge(place[edge.source()], place[edge.target()], edge.weight()))
            .toList();
    List<String> ids = Arrays.stream(nodes).mapToObj(graph.ids()::get).toList();
    return new Drawing(
        Graph.of(nodes.length, inside).withIds(ids), controls, given.map(all -> all.select(nodes)));
  }

  /** Returns whether each point stands for several nodes. */
  public boolean hasPatches() {
    return patches.isPresent();
  }

  /** Returns a value for each point, given one for each node: a patch has its nodes' mean. */
  public double[] atPoints(double[] values) {
    return patches.map(all -> all.means(values)).orElse(values);
  }

  /** Returns the number of points. */
  public int size() {
    return points.size();
  }

  /** Returns a point's position. The drawing's longer side runs from 0 to 1. */
  public double x(int point) {
    return scaled(points.x(point));
  }

  public double y(int point) {
    return scaled(points.y(point));
  }

  private double scaled(double coordinate) {
    return Math.rint(1e5 * coordinate / extent) / 1e5;
  }

  /** Returns the side of the squares that the points stand for, or 0 if they are dots. */
  public double square() {
    return square;
  }

  /** Returns the edges between points. */
  public List<Edge> edges() {
    return edges;
  }

  /** Returns what a reader should know about the drawing, as sentences. */
  public String description() {
    String positions =
        given.isEmpty()
            ? "Positions are computed from the edges; " + controls.layout() + " gives real ones."
            : "Nodes stand at their coordinates.";
    if (hasPatches()) {
      return "%s Each %s shows the mean of its nodes, about %s."
          .formatted(
              positions, square > 0 ? "square" : "dot", Math.round((double) graph.size() / size()));
    }
    return positions
        + (edges.size() < graph.edges().size()
            ? " The strongest " + edges.size() + " of " + graph.edges().size() + " edges are drawn."
            : "");
  }

  private String name(int point) {
    int others = patches.map(all -> all.size(point) - 1).orElse(0);
    String id = graph.ids().get(patches.map(all -> all.first(point)).orElse(point));
    return PlainText.oneLine(id) + (others == 0 ? "" : " and " + others + " more");
  }

  /** Writes the points, and the edges as pairs of them. */
  public void write(Json json) {
    json.object(
        () -> {
          json.field("ids", IntStream.range(0, size()).mapToObj(this::name).toList());
          json.field("x", IntStream.range(0, size()).mapToObj(this::x).toList());
          json.field("y", IntStream.range(0, size()).mapToObj(this::y).toList());
          json.field("square", square);
          json.field("edges", edges.stream().map(e -> List.of(e.source(), e.target())).toList());
        });
  }
}
