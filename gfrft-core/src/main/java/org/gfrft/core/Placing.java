package org.gfrft.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.context.Configured;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.sampling.VarianceReduction;

/**
 * The settings of a search for the nodes to measure. Set what differs from the defaults, then call
 * {@link #place}. It is a mutable builder, meant for one thread, and refuses bad values with {@link
 * BadInputException}.
 */
public final class Placing {
  private final Gfrft gfrft;
  private final Optional<Choice> prior;
  private Optional<Matrix> history = Optional.empty();
  private OptionalInt samples = OptionalInt.empty();
  private List<Integer> kept = List.of();
  private Set<Integer> forbidden = Set.of();

  Placing(Gfrft gfrft, Optional<Choice> prior) {
    this.gfrft = gfrft;
    this.prior = prior;
  }

  /** Sets past signals, with NaN for a gap. */
  public Placing history(Matrix readings) {
    history = Optional.of(Inputs.withGaps("history", readings, gfrft.graph().size()));
    return this;
  }

  /** Sets K, the number of nodes with the kept ones; by default N/5. */
  public Placing samples(int count) {
    samples = OptionalInt.of(Inputs.samples(count, gfrft.graph()));
    return this;
  }

  /** Sets nodes that are measured already. */
  public Placing keep(int... nodes) {
    kept = Inputs.nodes(Arrays.stream(nodes).boxed().toList(), gfrft.graph());
    return this;
  }

  /** Sets nodes that cannot be measured. Their error still counts. */
  public Placing forbid(int... nodes) {
    List<Integer> distinct = Arrays.stream(nodes).distinct().boxed().toList();
    forbidden = Set.copyOf(Inputs.nodes(distinct, gfrft.graph()));
    return this;
  }

  /** Takes, K times, the node whose reading lowers the total variance most. */
  public Placement place() {
    int count = count();
    Configured<Prior> configured = gfrft.plugins().prior(prior(), history.isPresent());
    Notes notes = new Notes();
    PreparedPrior prepared = new PreparedPrior(gfrft.workbench(notes, history), configured);
    Matrix covariance =
        VarianceReduction.believed(prepared.bestCovariance().toMatrix(), prepared.isEmpirical());
    double variance = Arrays.stream(covariance.diagonal()).average().orElse(0);
    return new Placement(
        variance,
        VarianceReduction.rank(covariance, count, kept, forbidden),
        kept.size(),
        notes.toList());
  }

  private int count() {
    Graph graph = gfrft.graph();
    for (int node : kept) {
      if (forbidden.contains(node)) {
        throw new BadInputException(
            "node '" + graph.ids().get(node) + "' is both kept and forbidden");
      }
    }
    int allowed = graph.size() - forbidden.size();
    int count =
        samples.orElse(
            Math.max(1, Math.min(allowed, Math.max(kept.size(), Inputs.defaultSamples(graph)))));
    if (count < kept.size() || count > allowed) {
      throw new BadInputException(
          "K = "
              + count
              + " is out of range: it counts the "
              + kept.size()
              + " kept nodes, and "
              + allowed
              + " nodes are not forbidden");
    }
    return count;
  }

  /**
   * Returns the prior that will be used: the chosen one, or the default.
   *
   * @since 1.1
   */
  public Choice prior() {
    return prior.orElse(Defaults.prior(history.isPresent()));
  }
}
