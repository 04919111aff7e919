package org.gfrft.core.place;

import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.context.Configured;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.part.Division;
import org.gfrft.core.part.Part;
import org.gfrft.core.part.Tile;
import org.gfrft.core.sampling.VarianceReduction;
import org.gfrft.core.sampling.VarianceReduction.Step;

/**
 * Ranks nodes across all tiles. A reading tells nothing about another tile, so each tile has a
 * greedy ranking of its own, and the whole's takes the best of their next nodes each time.
 */
public final class SensorRanking {
  /**
   * Nodes to measure.
   *
   * @param variance the expected squared error per node before any is read
   */
  public record Ranking(double variance, List<Step> steps) {}

  /** What the user asks for: K nodes, of which some are kept, and none is forbidden. */
  public record Constraints(int count, List<Integer> kept, Set<Integer> forbidden) {}

  /** One node of a tile's ranking, with what it takes off the whole graph's mean variance. */
  private record NodeGain(int node, double gain) {}

  private final Configured<Prior> prior;

  @Inject
  SensorRanking(Configured<Prior> prior) {
    this.prior = prior;
  }

  public Ranking rank(Division division, Constraints constraints, LinearAlgebra algebra) {
    int size = division.tiling().size();
    List<Ranking> byTile =
        division
            .tiling()
            .map(algebra, tile -> rank(division.parts(tile).get(0), constraints, size));
    List<NodeGain> taken = take(byTile, constraints);
    // Summed from the end, so that an error that reaches 0 does so exactly.
    Set<Integer> read = taken.stream().map(NodeGain::node).collect(Collectors.toSet());
    double left =
        byTile.stream()
            .mapToDouble(
                tile ->
                    tile.steps().stream()
                        .filter(step -> read.contains(step.node()))
                        .mapToDouble(Step::meanVariance)
                        .reduce(tile.variance(), (earlier, later) -> later))
            .sum();
    Step[] steps = new Step[taken.size()];
    for (int i = steps.length - 1; i >= 0; i--) {
      steps[i] = new Step(taken.get(i).node(), left);
      left += taken.get(i).gain();
    }
    return new Ranking(byTile.stream().mapToDouble(Ranking::variance).sum(), List.of(steps));
  }

  /** Returns a tile's ranking, in the whole graph's nodes and as shares of its mean variance. */
  private Ranking rank(Part part, Constraints constraints, int size) {
    Tile tile = part.tile();
    PreparedPrior prepared = new PreparedPrior(part.runContext().withHistorysEnergy(), prior);
    Matrix covariance =
        VarianceReduction.forRanking(prepared.bestCovariance().toMatrix(), prepared.isEmpirical());
    List<Integer> kept = tile.locate(constraints.kept());
    Set<Integer> forbidden = Set.copyOf(tile.locate(constraints.forbidden()));
    int count =
        Math.min(
            tile.size() - forbidden.size(),
            kept.size() + constraints.count() - constraints.kept().size());
    double share = (double) tile.size() / size;
    int[] nodes = tile.nodes();
    return new Ranking(
        share * Arrays.stream(covariance.diagonal()).average().orElse(0),
        VarianceReduction.rank(covariance, count, kept, forbidden).stream()
            .map(step -> new Step(nodes[step.node()], share * step.meanVariance()))
            .toList());
  }

  private static List<NodeGain> take(List<Ranking> byTile, Constraints constraints) {
    Map<Integer, NodeGain> kept = new HashMap<>();
    Set<Integer> wanted = Set.copyOf(constraints.kept());
    PriorityQueue<Deque<NodeGain>> queues =
        new PriorityQueue<>(
            Comparator.comparing(
                Deque::getFirst,
                Comparator.comparingDouble(NodeGain::gain)
                    .reversed()
                    .thenComparingInt(NodeGain::node)));
    for (Ranking tile : byTile) {
      Deque<NodeGain> gains = new ArrayDeque<>();
      double before = tile.variance();
      for (Step step : tile.steps()) {
        NodeGain next = new NodeGain(step.node(), before - step.meanVariance());
        if (wanted.contains(step.node())) {
          kept.put(step.node(), next);
        } else {
          gains.add(next);
        }
        before = step.meanVariance();
      }
      if (!gains.isEmpty()) {
        queues.add(gains);
      }
    }
    List<NodeGain> taken = new ArrayList<>(constraints.kept().stream().map(kept::get).toList());
    while (taken.size() < constraints.count()) {
      Deque<NodeGain> best = queues.remove();
      taken.add(best.removeFirst());
      if (!best.isEmpty()) {
        queues.add(best);
      }
    }
    return taken;
  }
}
