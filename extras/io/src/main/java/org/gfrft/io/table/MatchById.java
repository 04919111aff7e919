package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gfrft.io.Gaps;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.sniff.Demand;
import org.gfrft.io.source.Origin;

/** Matches columns to nodes by the ids in the header. */
final class MatchById {

  static final String SELF_LOOP = " (an edge list names a node without edges by a self-loop)";

  private MatchById() {}

  /** Returns the match, or nothing if no column names a node. */
  static Optional<ColumnMatch> of(WideTable table, List<String> names, Demand request) {
    Nodes nodes = request.nodes();
    Origin origin = table.origin();
    int[] nodeOf = Ids.match(nodes, names, origin);
    BitSet found = new BitSet();
    SortedSet<Integer> labels = new TreeSet<>(table.labels());
    List<String> strangers = new ArrayList<>();
    boolean reordered = false;
    for (int i = 0; i < nodeOf.length; i++) {
      int column = table.sensors().get(i);
      if (nodeOf[i] < 0) {
        strangers.add(names.get(i));
        // A table with gaps is filled and written back, and so keeps every column.
        if (request.gaps() == Gaps.ALLOWED) {
          labels.add(column);
        }
      } else if (found.get(nodeOf[i])) {
        throw origin.refusal(
            table.header().map(row -> row.place(column)).orElse("its ids"),
            "duplicate id " + Origin.quote(names.get(i)));
      } else {
        reordered |= nodeOf[i] < found.length();
        found.set(nodeOf[i]);
      }
    }
    if (found.isEmpty()) {
      return Optional.empty();
    }
    List<String> absent = new ArrayList<>();
    for (int node = found.nextClearBit(0);
        node < nodes.size();
        node = found.nextClearBit(node + 1)) {
      absent.add(nodes.ids().get(node));
    }
    Nodes kept = nodes;
    if (request.cut() && !absent.isEmpty()) {
      kept = keep(nodes, found, nodeOf);
      origin.note(
          "left out "
              + Origin.count(absent.size(), "node")
              + " that it has no column for: "
              + Origin.list(absent));
      absent.clear();
    }
    if (request.ofGraph() || request.gaps() == Gaps.REFUSED) {
      report(origin, strangers, absent, request.gaps());
    } else {
      reportSensors(origin, strangers, absent);
    }
    if (reordered) {
      origin.note("the columns are in another order than the nodes; matched by id");
    }
    return Optional.of(new ColumnMatch(table, names, kept, nodeOf, List.copyOf(labels)));
  }

  /** Returns the nodes that were found, and numbers the columns' nodes anew. */
  private static Nodes keep(Nodes nodes, BitSet found, int[] nodeOf) {
    int[] kept = found.stream().filter(node -> node < nodes.size()).toArray();
    Arrays.setAll(nodeOf, column -> Math.max(-1, Arrays.binarySearch(kept, nodeOf[column])));
    return Nodes.named(IntStream.of(kept).mapToObj(nodes.ids()::get).toList());
  }

  private static void report(
      Origin origin, List<String> strangers, List<String> absent, Gaps gaps) {
    if (!strangers.isEmpty() && !absent.isEmpty()) {
      throw origin.refusal(
          mismatch(strangers, absent),
          Hint.of(
              "{} keeps the nodes that both have, and {} matches them in order instead",
              Remedy.TABLE_NODES,
              Remedy.BY_POSITION));
    }
    if (!strangers.isEmpty()) {
      origin.note("not used, as the graph has no such node: " + Origin.list(strangers) + SELF_LOOP);
    }
    if (!absent.isEmpty()) {
      String lack =
          "no column for " + Origin.count(absent.size(), "node") + ": " + Origin.list(absent);
      if (gaps == Gaps.REFUSED) {
        throw origin.refusal(
            lack + ", and whole rows are needed",
            Hint.of("{} estimates them, and {} leaves them out", Remedy.FILL, Remedy.TABLE_NODES));
      }
      origin.note(
          lack + "; their readings count as gaps",
          Hint.of("{} leaves them out", Remedy.TABLE_NODES));
    }
  }

  /** Reports on sensors that a stored filler or another table named, with no graph to mend. */
  private static void reportSensors(Origin origin, List<String> strangers, List<String> absent) {
    String unknown =
        "unknown sensor" + (strangers.size() > 1 ? "s " : " ") + Origin.list(strangers);
    String lack = "no column for " + Origin.list(absent);
    if (!strangers.isEmpty() && !absent.isEmpty()) {
      throw origin.refusal("the ids do not match: " + unknown + ", and " + lack, Ids.BY_POSITION);
    } else if (!strangers.isEmpty()) {
      origin.note(unknown + ": neither used nor filled");
    } else if (!absent.isEmpty()) {
      origin.note(lack + "; their readings count as gaps");
    }
  }

  static String mismatch(List<String> strangers, List<String> absent) {
    return "the ids do not match: no node is called "
        + Origin.list(strangers)
        + ", and there is no column for "
        + Origin.list(absent);
  }
}
