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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/** GML, the Graph Modelling Language: keys with numbers, quoted texts or lists in brackets. */
final class GmlFormat {
  private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|\\w+);");
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">");
  private static final Set<String> STRUCTURE = Set.of("id", "source", "target", "key");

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
    while (!word().replace("\ufeff", "").equals("graph") || next() != '[') {
      // What precedes the graph says who wrote it.
    }
    boolean directed = false;
    for (String key = word(); tokens.ttype != ']'; key = word()) {
      int line = tokens.lineno();
      if (next() != '[') {
        directed |= key.equals("directed") && "1".equals(tokens.sval);
        continue;
      }
      Map<String, Value> members = members();
      if (key.equals("node")) {
        graph.addNode(required(members, "id"), line);
        members.forEach((name, value) -> graph.describeNode(name, value.text()));
      } else if (key.equals("edge")) {
        graph.addEdge(required(members, "source"), required(members, "target"), directed, line);
        members.keySet().removeAll(STRUCTURE);
        members.forEach(this::describeEdge);
      }
    }
    return graph.variables(List.of("name", "label"));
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
    for (String key = word(); tokens.ttype != ']'; key = word()) {
      for (int depth = next() == '[' ? 1 : 0; depth > 0; ) {
        depth += next() == '[' ? 1 : tokens.ttype == ']' ? -1 : 0;
      }
      if (tokens.sval != null) {
        String value = ENTITY.matcher(tokens.sval).replaceAll(found -> character(found.group(1)));
        members.put(key, new Value(value, tokens.ttype == '"'));
      }
    }
    return members;
  }

  private static String character(String entity) {
    return Matcher.quoteReplacement(
        entity.startsWith("#")
            ? Character.toString(
                entity.startsWith("#x")
                    ? Integer.parseInt(entity.substring(2), 16)
                    : Integer.parseInt(entity.substring(1)))
            : ENTITIES.getOrDefault(entity, "&" + entity + ";"));
  }

  private String required(Map<String, Value> members, String key) {
    return Optional.ofNullable(members.get(key))
        .orElseThrow(() -> origin.refusal("line " + tokens.lineno(), "the " + key + " is missing"))
        .text();
  }

  private String word() throws IOException {
    return next() == StreamTokenizer.TT_WORD ? tokens.sval.toLowerCase(Locale.ROOT) : "";
  }

  private int next() throws IOException {
    if (tokens.nextToken() == StreamTokenizer.TT_EOF) {
      throw origin.refusal("the file is truncated: its graph has no closing bracket");
    }
    if (tokens.ttype == '"') {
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
