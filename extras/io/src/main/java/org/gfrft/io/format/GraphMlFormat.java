package org.gfrft.io.format;

import static org.gfrft.io.format.AttributedGraph.WEIGHT;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Given;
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
  private static final List<String> IGRAPH_NAMES = List.of("name", "id");
  private static final Set<String> NUMERIC = Set.of("int", "long", "float", "double");

  private final Origin origin;
  private final Map<String, String> attributeOfKey = new LinkedHashMap<>();
  private final AttributedGraph graph;
  private final Deque<String> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private @Nullable Locator locator;
  private String key = "";
  private boolean keyIsForEdges;
  private int graphs;

  private GraphMlFormat(Origin origin) {
    this.origin = origin;
    this.graph = new AttributedGraph(origin);
  }

  static List<Variable> variables(Source source) throws IOException {
    GraphMlFormat file = new GraphMlFormat(source.origin());
    try {
      SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
      parsers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      parsers.setFeature("http://xml.org/sax/features/external-general-entities", false);
      parsers.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      parsers.newSAXParser().parse(input(source), file);
    } catch (SAXParseException e) {
      throw source
          .origin()
          .refusal("line " + e.getLineNumber(), "damaged or truncated XML: " + e.getMessage());
    } catch (SAXException e) {
      throw source.origin().unreadable(e);
    } catch (ParserConfigurationException e) {
      throw new AssertionError("the JDK's parser has these features", e);
    }
    // igraph counts its nodes n0, n1, …, and keeps their names as an attribute.
    return file.graph.variables(file.graph.idsCount("n") ? IGRAPH_NAMES : List.of());
  }

  /** An editor that saves as UTF-16 leaves the declaration saying UTF-8; its mark is right. */
  private static InputSource input(Source source) throws IOException {
    return (source.head(1)[0] & 0xfe) == 0xfe
        ? new InputSource(TextDecoder.open(source, Given.none()))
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
    // Data may hold any XML, which says nothing about the graph.
    boolean inData = parent.equals("data");
    open.push(inData ? parent : element);
    text.setLength(0);
    switch (parent + "/" + element) {
      case "graphml/key" -> declareKey(attributes);
      case "graphml/graph" -> {
        graph.setDirected("directed".equals(attributes.getValue("edgedefault")));
        if (++graphs > 1) {
          throw origin.refusal(place(), "a second graph; a file must hold one");
        }
      }
      case "graph/node" -> graph.addNode(required(attributes, "id"), line());
      case "graph/edge" -> {
        Optional<String> directed = Optional.ofNullable(attributes.getValue("directed"));
        graph.addEdge(
            required(attributes, "source"),
            required(attributes, "target"),
            directed.map(own -> own.equals("true") || own.equals("1")),
            line());
      }
      case "edge/data", "node/data" -> key = required(attributes, "key");
      case "graph/hyperedge" ->
          throw origin.refusal(place(), "a hyperedge has no place in a graph");
      default -> {
        if (parent.isEmpty() && !element.equals("graphml")) {
          throw origin.refusal(
              "this is XML of the kind <" + element + ">, not GraphML; " + Formats.KNOWN);
        }
        if (!inData && (element.equals("node") || element.equals("edge"))) {
          throw origin.refusal(place(), "<" + element + "> stands outside a <graph>");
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
    attributeOfKey.put(key, weight ? WEIGHT : name);
    keyIsForEdges = domain.equals("edge") || domain.equals("all");
    if (keyIsForEdges && (weight || numeric)) {
      graph.declareNumeric(weight ? WEIGHT : name);
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    text.append(chars, start, length);
  }

  @Override
  public void endElement(String uri, String element, String qualified) {
    open.pop();
    String attribute = attributeOfKey.get(key);
    switch (open.peek() + "/" + element) {
      case "edge/data" -> {
        if (attribute != null) {
          graph.describeEdge(attribute, text.toString());
        } else if (key.equalsIgnoreCase(WEIGHT)) {
          // A weight counts even where a careless writer left its key undeclared.
          graph.declareNumeric(WEIGHT);
          graph.describeEdge(WEIGHT, text.toString());
        }
      }
      case "node/data" -> {
        if (attribute != null && IGRAPH_NAMES.contains(attribute)) {
          graph.describeNode(attribute, text.toString());
        }
      }
      case "key/default" -> {
        if (attribute != null && keyIsForEdges) {
          graph.setDefault(attribute, text.toString());
        }
      }
      default -> {}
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
    return "line " + line();
  }

  private int line() {
    return locator == null ? 1 : locator.getLineNumber();
  }
}
