package org.gfrft.io.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** GraphML: one graph for each numeric attribute of the edges. No external entity is resolved. */
final class GraphMlFormat extends DefaultHandler {
  private static final String WEIGHT = "weight";
  private static final Set<String> NUMERIC = Set.of("int", "long", "float", "double");

  private final Origin origin;
  private final Map<String, String> attributeOfKey = new LinkedHashMap<>();
  private final Map<String, Double> defaults = new HashMap<>();
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Deque<String> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private @Nullable Locator locator;
  private String key = "";
  private boolean directed;
  private int graphs;

  private record Edge(
      String source, String target, boolean directed, String place, Map<String, Double> values) {}

  private GraphMlFormat(Origin origin) {
    this.origin = origin;
  }

  static List<Variable> variables(Source source) throws IOException {
    GraphMlFormat graph = new GraphMlFormat(source.origin());
    try {
      SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
      parsers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      parsers.setFeature("http://xml.org/sax/features/external-general-entities", false);
      parsers.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      parsers.newSAXParser().parse(input(source), graph);
    } catch (SAXParseException e) {
      throw source
          .origin()
          .refusal("line " + e.getLineNumber(), "damaged or truncated XML: " + e.getMessage());
    } catch (SAXException e) {
      throw source.origin().unreadable(e);
    } catch (ParserConfigurationException e) {
      throw new AssertionError("the JDK's parser has these features", e);
    }
    return graph.variables();
  }

  /** An editor that saves as UTF-16 leaves the declaration saying UTF-8; its mark is right. */
  private static InputSource input(Source source) throws IOException {
    return (source.head(1)[0] & 0xfe) == 0xfe
        ? new InputSource(TextDecoder.open(source, Optional.empty()))
        : new InputSource(source.stream());
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void skippedEntity(String name) {
    throw origin.refusal(place(), "the external entity " + Origin.quote(name) + " is not resolved");
  }

  @Override
  public void startElement(String uri, String element, String qualified, Attributes attributes) {
    String parent = open.isEmpty() ? "" : open.element();
    open.push(element);
    text.setLength(0);
    switch (parent + "/" + element) {
      case "graphml/key" -> declareKey(attributes);
      case "graphml/graph" -> {
        directed = "directed".equals(attributes.getValue("edgedefault"));
        if (++graphs > 1) {
          throw origin.refusal(place(), "a second graph; a file must hold one");
        }
      }
      case "graph/node" -> {
        String id = required(attributes, "id");
        if (nodes.put(id, nodes.size()) != null) {
          throw origin.refusal(place(), "duplicate id " + Origin.quote(id));
        }
      }
      case "graph/edge" -> {
        String own = attributes.getValue("directed");
        edges.add(
            new Edge(
                required(attributes, "source"),
                required(attributes, "target"),
                own == null ? directed : own.equals("true") || own.equals("1"),
                place(),
                new HashMap<>(2)));
      }
      case "edge/data" -> key = required(attributes, "key");
      case "graph/hyperedge" ->
          throw origin.refusal(place(), "a hyperedge has no place in a graph");
      default -> {
        if (parent.isEmpty() && !element.equals("graphml")) {
          throw origin.refusal("this is XML, but not GraphML; " + Formats.KNOWN);
        }
      }
    }
  }

  private void declareKey(Attributes attributes) {
    key = required(attributes, "id");
    String name = Objects.requireNonNullElse(attributes.getValue("attr.name"), key);
    String domain = Objects.requireNonNullElse(attributes.getValue("for"), "all");
    boolean weight = name.equalsIgnoreCase(WEIGHT);
    boolean numeric = NUMERIC.contains(String.valueOf(attributes.getValue("attr.type")));
    if ((domain.equals("edge") || domain.equals("all")) && (weight || numeric)) {
      attributeOfKey.put(key, weight ? WEIGHT : name);
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    text.append(chars, start, length);
  }

  @Override
  public void endElement(String uri, String element, String qualified) {
    open.pop();
    String path = open.peek() + "/" + element;
    // A weight counts even where a careless writer left its key undeclared.
    if (path.equals("edge/data") && key.equalsIgnoreCase(WEIGHT)) {
      attributeOfKey.putIfAbsent(key, WEIGHT);
    }
    String attribute = attributeOfKey.get(key);
    if (attribute != null && (path.equals("edge/data") || path.equals("key/default"))) {
      double value = Numerals.EITHER.parse(text.toString().strip());
      (path.equals("edge/data") ? edges.get(edges.size() - 1).values() : defaults)
          .put(attribute, value);
    }
  }

  private String required(Attributes attributes, String name) {
    String value = attributes.getValue(name);
    if (value == null) {
      throw origin.refusal(place(), "<" + open.element() + "> has no " + name);
    }
    return value;
  }

  private String place() {
    return "line " + (locator == null ? 1 : locator.getLineNumber());
  }

  private List<Variable> variables() {
    List<String> ids = List.copyOf(nodes.keySet());
    Set<String> attributes = new LinkedHashSet<>(attributeOfKey.values());
    return (attributes.isEmpty() ? Stream.of("") : attributes.stream())
        .<Variable>map(
            name -> new Variable.Sparse(name, ids.size(), ids.size(), ids, () -> entries(name)))
        .toList();
  }

  private Entries entries(String attribute) {
    boolean anyDirected = edges.stream().anyMatch(Edge::directed);
    Entries entries = new Entries(anyDirected ? Entries.Kind.LIST : Entries.Kind.UNDIRECTED);
    int unweighted = 0;
    for (Edge edge : edges) {
      Double given = edge.values().getOrDefault(attribute, defaults.get(attribute));
      if (given != null && !Double.isFinite(given)) {
        throw origin.refusal(edge.place(), "the edge's " + attribute + " is not a finite number");
      }
      unweighted += given == null ? 1 : 0;
      double value = given == null ? 1 : given;
      entries.add(node(edge, edge.source()), node(edge, edge.target()), value);
      if (anyDirected && !edge.directed()) {
        entries.add(node(edge, edge.target()), node(edge, edge.source()), value);
      }
    }
    if (!attribute.isEmpty() && !attribute.equals(WEIGHT)) {
      origin.note("read the edges' attribute " + Origin.quote(attribute));
    }
    if (unweighted > 0) {
      origin.note("took 1 for " + Origin.count(unweighted, "edge") + " without a value");
    }
    return entries;
  }

  private int node(Edge edge, String id) {
    Integer node = nodes.get(id);
    if (node == null) {
      throw origin.refusal(edge.place(), "no node has the id " + Origin.quote(id));
    }
    return node;
  }
}
