package org.gfrft.io.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Network;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.source.Origin;

/**
 * The links of a graph as a file gives them: perhaps directed, repeated or from a node to itself.
 */
record RawGraph(Origin origin, Nodes nodes, Entries entries) {
  private static final double ROUNDING = 1e-12;
  // Sums of weights get squared, and must stay finite.
  private static final double MAX_WEIGHT = 1e140;

  /** Returns links between named nodes, which are put in natural order. */
  static RawGraph inNaturalOrder(Origin origin, List<String> ids, Entries entries) {
    List<String> sorted = Ids.sorted(ids);
    Ids places = new Ids(sorted);
    int[] place = new int[ids.size()];
    Arrays.setAll(place, i -> places.find(ids.get(i)));
    entries.renumber(place, place);
    return new RawGraph(origin, Nodes.named(sorted), entries);
  }

  /**
   * Returns the links once their numbers are known to be usable. A listed link without one, NaN,
   * weighs 1; but no distance can stand in for an unknown one, so then it is dropped.
   */
  RawGraph checked(Quantity quantity) {
    Entries kept = new Entries(entries.kind());
    int bare = 0;
    for (int i = 0; i < entries.size(); i++) {
      double value = entries.value(i);
      boolean unknown = Double.isNaN(value) && entries.kind() != Entries.Kind.MATRIX;
      if (!unknown && (value < 0 || !Double.isFinite(value))) {
        throw origin.refusal(
            "from node "
                + nodes.ids().get(entries.row(i))
                + " to node "
                + nodes.ids().get(entries.column(i)),
            (value < 0 ? "negative " : "non-finite ") + quantity.noun() + " " + value);
      }
      bare += unknown ? 1 : 0;
      if (!unknown || quantity == Quantity.WEIGHT) {
        kept.add(entries.row(i), entries.column(i), unknown ? 1 : value);
      }
    }
    if (bare > 0 && kept.size() == 0) {
      throw origin.refusal("its edges have no distances");
    }
    if (bare > 0) {
      String edges = Origin.count(bare, "edge") + " without a value";
      origin.note(quantity == Quantity.WEIGHT ? "took 1 for " + edges : "dropped " + edges);
    }
    return bare == 0 ? this : new RawGraph(origin, nodes, kept);
  }

  /**
   * Returns the graph in which each listed number has become a weight.
   *
   * @param oneWay whether a list is directed even if no pair appears in it both ways
   */
  Network toNetwork(DoubleUnaryOperator weight, boolean oneWay) {
    Pairs pairs = new Pairs(entries, nodes.size());
    boolean directed =
        entries.kind() == Entries.Kind.MATRIX
            || pairs.hasBothWays()
            || (oneWay && entries.kind() != Entries.Kind.UNDIRECTED);
    if (!directed && entries.kind() == Entries.Kind.ARCS) {
      origin.note(
          "no two nodes are linked both ways, so the graph was read as undirected",
          Hint.of("{} arcs keeps the directions", Remedy.GRAPH_FORM));
    }
    boolean uneven = false;
    List<Graph.Edge> edges = new ArrayList<>();
    List<Graph.Edge> arcs = new ArrayList<>();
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
      if (directed && joint > 0) {
        arcs.add(new Graph.Edge(pairs.low(pair), pairs.high(pair), forth));
        arcs.add(new Graph.Edge(pairs.high(pair), pairs.low(pair), back));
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
      origin.note(
          "the graph is directed; made symmetric as (A + A')/2, unless the transform uses its arcs");
    }
    try {
      // Directions that differ only by rounding do not make a graph directed.
      return Network.of(
          uneven ? Graph.directed(nodes.size(), arcs) : Graph.of(nodes.size(), edges), nodes);
    } catch (BadInputException e) {
      throw origin.refusal(String.valueOf(e.getMessage()));
    }
  }
}
