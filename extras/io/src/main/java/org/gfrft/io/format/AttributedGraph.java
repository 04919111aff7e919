package org.gfrft.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;

/** Nodes and edges with named attributes, as GraphML and GML give them. */
final class AttributedGraph {
  static final String WEIGHT = "weight";

  private final Origin origin;
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final Map<String, List<String>> nodeTexts = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  // By attribute, the value of each edge in turn: null if it has none, NaN if it is no number.
  private final Map<String, List<Double>> values = new LinkedHashMap<>();
  private final Map<String, Double> defaults = new HashMap<>();
  private final Set<String> numeric = new LinkedHashSet<>();
  private boolean directed;

  private record Edge(String source, String target, Optional<Boolean> directed, long line) {}

  AttributedGraph(Origin origin) {
    this.origin = origin;
  }

  void addNode(String id, long line) {
    if (nodes.put(id, nodes.size()) != null) {
      throw origin.refusal("line " + line, "duplicate id " + Origin.quote(id));
    }
  }

  /** Gives the latest node an attribute. */
  void describeNode(String attribute, String text) {
    nodeTexts.computeIfAbsent(attribute, name -> new ArrayList<>()).add(text.strip());
  }

  /** Sets the direction of all edges, earlier or later, that do not state their own. */
  void setDirected(boolean directed) {
    this.directed = directed;
  }

  void addEdge(String source, String target, Optional<Boolean> directed, long line) {
    edges.add(new Edge(source, target, directed, line));
  }

  /** Gives the latest edge an attribute. */
  void describeEdge(String attribute, String text) {
    List<Double> column = values.computeIfAbsent(attribute, name -> new ArrayList<>());
    while (column.size() < edges.size()) {
      column.add(null);
    }
    column.set(edges.size() - 1, Numerals.EITHER.parse(text.strip()));
  }

  void setDefault(String attribute, String text) {
    defaults.put(attribute, Numerals.EITHER.parse(text.strip()));
  }

  /** Says that an attribute of the edges is a number. */
  void declareNumeric(String attribute) {
    numeric.add(attribute);
  }

  /** Returns whether the nodes' ids are the prefix and a count from 0. */
  boolean idsCount(String prefix) {
    return nodes.entrySet().stream().allMatch(e -> e.getKey().equals(prefix + e.getValue()));
  }

  /**
   * Returns a graph for each numeric attribute of the edges. Without one, they are the bare graph
   * and each attribute whose text is numbers, since OSMnx stores everything as text.
   *
   * @param naming the first of these attributes in which all nodes differ replaces their ids
   */
  List<Variable> variables(List<String> naming) {
    List<String> ids = ids(naming);
    List<String> names = new ArrayList<>(numeric);
    if (names.isEmpty()) {
      names.add("");
      values.forEach(
          (name, column) -> {
            if (column.stream().allMatch(value -> value == null || !value.isNaN())) {
              names.add(name);
            }
          });
    }
    return names.stream()
        .<Variable>map(
            name -> new Variable.Sparse(name, ids.size(), ids.size(), ids, () -> entries(name)))
        .toList();
  }

  private List<String> ids(List<String> naming) {
    List<String> ids = List.copyOf(nodes.keySet());
    for (String attribute : naming) {
      List<String> names = nodeTexts.getOrDefault(attribute, List.of());
      if (names.size() == ids.size()
          && new HashSet<>(names).size() == ids.size()
          && !names.contains("")) {
        if (IntStream.range(0, ids.size()).anyMatch(i -> !ids.get(i).equals(names.get(i)))) {
          origin.note("took the nodes' " + Origin.quote(attribute) + " for their ids");
        }
        return names;
      }
    }
    return ids;
  }

  /** An edge without the attribute gets NaN, whose meaning depends on what the numbers measure. */
  private Entries entries(String attribute) {
    boolean anyDirected = edges.stream().anyMatch(edge -> edge.directed().orElse(directed));
    Entries entries = new Entries(anyDirected ? Entries.Kind.ARCS : Entries.Kind.UNDIRECTED);
    List<Double> column = values.getOrDefault(attribute, List.of());
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      Double own = i < column.size() ? column.get(i) : null;
      Double given = own != null ? own : defaults.get(attribute);
      if (given != null && !Double.isFinite(given)) {
        throw origin.refusal(
            "line " + edge.line(), "the edge's " + attribute + " is not a finite number");
      }
      double value = given == null ? Double.NaN : given;
      entries.add(node(edge, edge.source()), node(edge, edge.target()), value);
      if (anyDirected && !edge.directed().orElse(directed)) {
        entries.add(node(edge, edge.target()), node(edge, edge.source()), value);
      }
    }
    if (!attribute.isEmpty() && !attribute.equals(WEIGHT)) {
      origin.note("read the edges' attribute " + Origin.quote(attribute));
    }
    return entries;
  }

  private int node(Edge edge, String id) {
    Integer node = nodes.get(id);
    if (node == null) {
      throw origin.refusal("line " + edge.line(), "no node has the id " + Origin.quote(id));
    }
    return node;
  }
}
