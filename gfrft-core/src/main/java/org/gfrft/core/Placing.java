package org.gfrft.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.input.Inputs;
import org.gfrft.core.input.TrustedHistory;
import org.gfrft.core.part.BlockRows;
import org.gfrft.core.part.Division;
import org.gfrft.core.part.TimeTransform;
import org.gfrft.core.place.SensorRanking;
import org.gfrft.core.wiring.Wiring;

/**
 * The settings of a search for the nodes to measure. Set what differs from the defaults, then call
 * {@link #place}. It is a mutable builder, meant for one thread, and refuses bad values with {@link
 * BadInputException}.
 */
public final class Placing {
  private final Gfrft gfrft;
  private final Optional<Choice> prior;
  private IntFunction<String> rowNames = TrustedHistory.ROW_NAMES;
  private Optional<Division.Past> history = Optional.empty();
  private OptionalInt samples = OptionalInt.empty();
  private List<Integer> kept = List.of();
  private Set<Integer> forbidden = Set.of();

  Placing(Gfrft gfrft, Optional<Choice> prior) {
    this.gfrft = gfrft;
    this.prior = prior;
  }

  /** Sets past signals, with NaN for a gap. A lone wild reading counts as one, with a note. */
  public Placing history(Matrix readings) {
    history =
        Optional.of(Inputs.history(readings, BlockRows.evenTimes(readings.rows()), gfrft.graph()));
    return this;
  }

  /**
   * Sets how notes name a row of the history, given its place from 0. By default they give that
   * number.
   *
   * @since 1.2
   */
  public Placing rowNames(IntFunction<String> names) {
    rowNames = names;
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
    SensorRanking engine =
        Wiring.EMPTY
            .with(
                Prior.class,
                gfrft.prior(
                    prior.orElseGet(() -> gfrft.defaultPrior(history.isPresent())),
                    history.isPresent()))
            .engine(SensorRanking.class);
    TrustedHistory trusted = TrustedHistory.of(history, rowNames, gfrft.graph());
    Division division =
        new Division(gfrft.tiling(), TimeTransform.NONE, trusted.past(), Optional.empty());
    SensorRanking.Ranking ranking =
        engine.rank(
            division, new SensorRanking.Constraints(count, kept, forbidden), gfrft.algebra());
    return new Placement(
        ranking.variance(),
        ranking.steps(),
        kept.size(),
        Stream.concat(trusted.notes().stream(), division.notes().stream()).toList());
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
}
