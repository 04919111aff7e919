package org.gfrft.io.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gfrft.api.BadInputException;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/** GML, the Graph Modelling Language: keys with numbers, quoted texts or lists in brackets. */
final class GmlFormat {
  private static final String DIRECTED = "directed";
  private static final Set<String> STRUCTURE = Set.of("id", "source", "target", "key", DIRECTED);

  private final BufferedReader text;
  private final StreamTokenizer tokens;
  private final Origin origin;
  private final AttributedGraph graph;

  /** A value as it is written, and whether it stands in quotes. */
  private record Value(String text, boolean quoted) {}

  private GmlFormat(Source source, TextSettings settings) throws IOException {
    this.origin = source.origin();
    this.graph = new AttributedGraph(origin);
    this.text = new BufferedReader(TextDecoder.open(source, settings.encoding()));
    this.tokens = new StreamTokenizer(text);
    tokens.resetSyntax();
    tokens.whitespaceChars(0, ' ');
    tokens.wordChars(' ' + 1, 0xff);
    "[]\"#".chars().forEach(tokens::ordinaryChar);
    tokens.commentChar('#');
  }

  static List<Variable> variables(Source source, TextSettings settings) throws IOException {
    return new GmlFormat(source, settings).read();
  }

  private List<Variable> read() throws IOException {
    if (!findGraph()) {
      throw origin.refusal("the file is truncated: it ends before its graph");
    }
    while (next() != ']') {
      int line = tokens.lineno();
      String key = key();
      if (tokens.ttype != '[') {
        if (key.equals(DIRECTED)) {
          graph.setDirected(tokens.sval.equals("1"));
        }
        continue;
      }
      Map<String, Value> members = members();
      if (key.equals("node")) {
        graph.addNode(required(members, "id"), line);
        members.forEach((name, value) -> graph.describeNode(name, value.text()));
      } else if (key.equals("edge")) {
        // Gephi states the direction on each edge.
        Optional<Boolean> directed =
            Optional.ofNullable(members.get(DIRECTED)).map(own -> own.text().equals("1"));
        graph.addEdge(required(members, "source"), required(members, "target"), directed, line);
        members.keySet().removeAll(STRUCTURE);
        members.forEach(this::describeEdge);
      }
    }
    if (findGraph()) {
      throw refusal("a second graph; a file must hold one");
    }
    return graph.variables(List.of("name", "label"));
  }

  /** Moves into the next graph that is no part of another list, if there is one. */
  private boolean findGraph() throws IOException {
    for (String key = ""; token() != StreamTokenizer.TT_EOF; key = word()) {
      if (tokens.ttype == '[') {
        if (key.equals("graph")) {
          return true;
        }
        members();
      }
    }
    return false;
  }

  private void describeEdge(String name, Value value) {
    graph.describeEdge(name, value.text());
    if (!value.quoted() || name.equals(AttributedGraph.WEIGHT)) {
      graph.declareNumeric(name);
    }
  }

  /** Reads a list to its closing bracket. Lists within it, which say how to draw, are skipped. */
  private Map<String, Value> members() throws IOException {
    Map<String, Value> members = new LinkedHashMap<>();
    while (next() != ']') {
      String key = key();
      for (int depth = tokens.ttype == '[' ? 1 : 0; depth > 0; ) {
        depth += next() == '[' ? 1 : tokens.ttype == ']' ? -1 : 0;
      }
      if (tokens.sval != null) {
        members.put(key, new Value(CharacterEntities.decode(tokens.sval), tokens.ttype == '"'));
      }
    }
    return members;
  }

  /** Returns the key at hand, and moves on to its value. */
  private String key() throws IOException {
    String key = word();
    if (key.isEmpty() || next() == ']') {
      throw refusal(key.isEmpty() ? "a value has no key" : Origin.quote(key) + " has no value");
    }
    return key;
  }

  private String required(Map<String, Value> members, String key) {
    return Optional.ofNullable(members.get(key))
        .orElseThrow(() -> refusal("the " + key + " is missing"))
        .text();
  }

  private BadInputException refusal(String cause) {
    return origin.refusal("line " + tokens.lineno(), cause);
  }

  private String word() {
    return tokens.ttype == StreamTokenizer.TT_WORD
        ? tokens.sval.replace("\ufeff", "").toLowerCase(Locale.ROOT)
        : "";
  }

  private int next() throws IOException {
    if (token() == StreamTokenizer.TT_EOF) {
      throw origin.refusal("the file is truncated: a list has no closing bracket");
    }
    return tokens.ttype;
  }

  private int token() throws IOException {
    if (tokens.nextToken() == '"') {
      // The tokenizer's own quotes end with the line and know backslashes; GML's do neither.
      StringBuilder quoted = new StringBuilder();
      for (int c = text.read(); c >= 0 && c != '"'; c = text.read()) {
        quoted.append((char) c);
      }
      tokens.sval = quoted.toString();
    }
    return tokens.ttype;
  }
}
