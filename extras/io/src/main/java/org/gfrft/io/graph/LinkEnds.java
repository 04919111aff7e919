package org.gfrft.io.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.sniff.RawTable;

/**
 * The two columns of a list that hold the ends of its links.
 *
 * @param named whether the header says so
 */
record LinkEnds(int source, int target, boolean named) {
  private static final String NODE = "(node|vertex|sensor|station|site|stop|bus|junction)";
  private static final String ID = "(id|idx|index|name|no)";
  // The words for the source and for the target, in pairs that belong together.
  private static final List<String> SOURCES =
      List.of("source", "src", "from", "origin", "start", "init", "upstream", "row", "row");
  private static final List<String> TARGETS =
      List.of(
          "target",
          "dst",
          "to",
          "destination",
          "end",
          "term",
          "downstream",
          "col",
          "column",
          "tgt",
          "dest");
  // Matches from, from_id, from_node_id, node_from and the like.
  private static final Pattern ROLE =
      Pattern.compile(
          NODE
              + "?"
              + ID
              + "?(?<role>"
              + String.join("|", SOURCES)
              + "|"
              + String.join("|", TARGETS)
              + ")"
              + NODE
              + "?"
              + ID
              + "?");
  private static final Pattern NUMBERED = Pattern.compile("(" + NODE + ID + "?|id)(\\d+|[abc])");
  private static final Pattern LINK_ID =
      Pattern.compile(
          "(edge|link|pipe|line|road|segment|branch|arc|rel|osm|object)"
              + ID
              + "?|[ef]?id|idx|index|key|unnamed0|no|nr");
  private static final List<List<String>> LETTERS =
      List.of(List.of("u", "v"), List.of("i", "j"), List.of("fbus", "tbus"));

  /** Returns whether a row names the two ends. One with a number is a link, whatever its ids. */
  static boolean isHeader(Row row) {
    return named(row).isPresent();
  }

  /** Returns whether a header says that its column names or counts the links themselves. */
  static boolean namesLinks(String header) {
    return LINK_ID.matcher(Ids.word(header)).matches();
  }

  private static Optional<LinkEnds> named(Row row) {
    if (IntStream.range(0, row.width()).anyMatch(row::isNumber)) {
      return Optional.empty();
    }
    List<String> words = row.ids(0, row.width()).stream().map(Ids::word).toList();
    List<LinkEnds> pairs = new ArrayList<>();
    for (int i = 0; i < SOURCES.size(); i++) {
      inRoles(words, List.of(SOURCES.get(i)), List.of(TARGETS.get(i))).ifPresent(pairs::add);
    }
    // node1, node2, node3 and u, v, w, x are rather the ids above a matrix.
    List<String> numbered = words.stream().filter(NUMBERED.asMatchPredicate()).sorted().toList();
    if (numbered.size() == 2) {
      pairs.add(
          new LinkEnds(words.indexOf(numbered.get(0)), words.lastIndexOf(numbered.get(1)), true));
    }
    return pairs.stream()
        .min(Comparator.comparingInt(pair -> Math.min(pair.source(), pair.target())))
        .or(() -> inRoles(words, SOURCES, TARGETS))
        .or(() -> lettered(words));
  }

  private static Optional<LinkEnds> lettered(List<String> words) {
    return LETTERS.stream()
        .filter(pair -> words.containsAll(pair) && words.stream().anyMatch(LinkEnds::isAttribute))
        .map(pair -> new LinkEnds(words.indexOf(pair.get(0)), words.indexOf(pair.get(1)), true))
        .findFirst();
  }

  private static boolean isAttribute(String word) {
    return word.length() > 1
        && (namesLinks(word) || Quantity.WEIGHT.isCalled(word) || Quantity.DISTANCE.isCalled(word));
  }

  private static Optional<LinkEnds> inRoles(
      List<String> words, List<String> source, List<String> target) {
    return inRole(words, source)
        .flatMap(from -> inRole(words, target).map(to -> new LinkEnds(from, to, true)));
  }

  /** Finds the first column with one of the roles; from_name yields to from_id. */
  private static Optional<Integer> inRole(List<String> words, List<String> roles) {
    return IntStream.range(0, words.size())
        .boxed()
        .filter(
            column -> {
              Matcher name = ROLE.matcher(words.get(column));
              return name.matches() && roles.contains(name.group("role"));
            })
        .min(Comparator.comparing(column -> words.get(column).contains("name")));
  }

  /** Returns the named columns, or else the first two after any that numbers the links. */
  static LinkEnds of(RawTable raw) {
    int first = followAnIndex(raw) ? 1 : 0;
    return raw.header().flatMap(LinkEnds::named).orElse(new LinkEnds(first, first + 1, false));
  }

  /** Returns whether the first column numbers or names the links, and the next two are the ends. */
  static boolean followAnIndex(RawTable raw) {
    if (raw.width() < 3) {
      return false;
    }
    List<Row> rows = raw.sample();
    Set<String> first = ids(rows, 0);
    boolean ends = rows.stream().allMatch(row -> isId(row, 1) && isId(row, 2));
    if (raw.header().isPresent() && raw.name(0).isEmpty()) {
      return true;
    }
    if (!ends || first.size() < rows.size() || Quantity.WEIGHT.isCalled(raw.name(2))) {
      return false;
    }
    // Where no name says so, the ids do: the two ends share some, and the first column has none.
    Set<String> second = ids(rows, 1);
    Set<String> third = ids(rows, 2);
    long shared = third.stream().filter(second::contains).count();
    boolean apart = first.stream().noneMatch(id -> second.contains(id) || third.contains(id));
    boolean loops = rows.stream().anyMatch(row -> row.id(1).equals(row.id(2)));
    boolean counted = raw.width() > 3 && raw.isCounter(0) && third.size() > 1;
    return (namesLinks(raw.name(0)) && (shared > 0 || !raw.isText(0) || raw.isText(2)))
        || (!loops && 3 * shared >= third.size() && (apart || counted));
  }

  private static boolean isId(Row row, int column) {
    return row.isWhole(column) || row.isText(column);
  }

  private static Set<String> ids(List<Row> rows, int column) {
    Set<String> ids = new HashSet<>();
    rows.forEach(row -> ids.add(row.id(column)));
    return ids;
  }
}
