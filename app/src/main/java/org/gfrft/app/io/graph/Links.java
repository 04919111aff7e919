package org.gfrft.app.io.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.app.io.shape.Entries;
import org.gfrft.app.io.shape.Ids;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.app.io.source.Origin;

/**
 * The links of a graph as a file gives them: perhaps directed, repeated or from a node to itself.
 */
record Links(Origin origin, Nodes nodes, Entries entries) {
  private static final double ROUNDING = 1e-12;
  // Sums of weights get squared, and must stay finite.
  private static final double MAX_WEIGHT = 1e140;

  /** Returns links between named nodes, which are put in natural order. */
  static Links inNaturalOrder(Origin origin, List<String> ids, Entries entries) {
    List<String> sorted = Ids.sorted(ids);
    Ids places = new Ids(sorted);
    int[] place = new int[ids.size()];
    Arrays.setAll(place, i -> places.find(ids.get(i)));
    entries.renumber(place, place);
    return new Links(origin, Nodes.named(sorted), entries);
  }

  /** Returns the undirected graph in which each listed number has become a weight. */
  Network toNetwork(DoubleUnaryOperator weight) {
    Pairs pairs = new Pairs(entries, nodes.size());
    boolean directed = entries.kind() == Entries.Kind.MATRIX || pairs.hasBothWays();
    boolean uneven = false;
    List<Graph.Edge> edges = new ArrayList<>();
    for (int pair = 0; pair < pairs.size(); pair++) {
      double forth = Double.isNaN(pairs.forth(pair)) ? 0 : weight.applyAsDouble(pairs.forth(pair));
      double back = Double.isNaN(pairs.back(pair)) ? 0 : weight.applyAsDouble(pairs.back(pair));
      uneven |= directed && Math.abs(forth - back) > ROUNDING * Math.max(forth, back);
      double joint = !directed ? forth + back : forth == back ? forth : forth / 2 + back / 2;
      if (joint > MAX_WEIGHT) {
        throw origin.refusal("the weight " + joint + " is beyond the limit of " + MAX_WEIGHT);
      }
      if (joint > 0) {
        edges.add(new Graph.Edge(pairs.low(pair), pairs.high(pair), joint));
      }
    }
    if (edges.isEmpty()) {
      throw origin.refusal("the graph has no edges");
    }
    if (pairs.loops() > 0) {
      origin.note("dropped " + Origin.count(pairs.loops(), "self-loop"));
    }
    if (pairs.repeats() > 0) {
      String rule = entries.kind() == Entries.Kind.MATRIX ? "added up" : "the last of each counts";
      origin.note(Origin.count(pairs.repeats(), "duplicate edge") + "; " + rule);
    }
    if (uneven) {
      origin.note("the graph is directed; made symmetric as (A + A')/2");
    }
    try {
      return new Network(
          Graph.of(nodes.size(), edges).withIds(nodes.ids()), Optional.empty(), nodes);
    } catch (BadInputException e) {
      throw origin.refusal(String.valueOf(e.getMessage()));
    }
  }
}
