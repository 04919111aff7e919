package org.gfrft.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Noise;
import org.gfrft.core.method.Sampling;

/**
 * The settings of a {@link Model}. Set what differs from the defaults, then call {@link #fit}. It
 * is a mutable builder, meant for one thread, and refuses bad values with {@link
 * BadInputException}.
 */
public final class Fitting {
  private final Gfrft gfrft;
  private final Optional<Choice> prior;
  private Optional<Matrix> history = Optional.empty();
  private OptionalInt samples = OptionalInt.empty();
  private Response filter = Defaults.FILTER;
  private Choice sampler = Defaults.SAMPLER;
  private Choice mode = Defaults.MODE;
  private Optional<List<Integer>> nodes = Optional.empty();
  private Orders orders = Orders.standard();
  private OptionalDouble order = OptionalDouble.empty();
  private boolean orderForEachRow;
  private Optional<Boolean> rowMean = Optional.empty();
  private long seed;
  private DoubleConsumer progress = done -> {};

  Fitting(Gfrft gfrft, Optional<Choice> prior) {
    this.gfrft = gfrft;
    this.prior = prior;
  }

  /** Sets past signals, with NaN for a gap: they give the mean, the order and the validation. */
  public Fitting history(Matrix readings) {
    history = Optional.of(Inputs.withGaps("history", readings, gfrft.graph().size()));
    return this;
  }

  /** Sets K; by default N/5, or the number of {@link #nodes}. */
  public Fitting samples(int count) {
    samples = OptionalInt.of(Inputs.samples(count, gfrft.graph()));
    return this;
  }

  /** Sets the sampling filter; by default {@code g1}. */
  public Fitting filter(Response filter) {
    this.filter = filter;
    return this;
  }

  /** Sets the sampler; by default the paper's, {@code spectral}. */
  public Fitting sampler(Choice sampler) {
    this.sampler = sampler;
    return this;
  }

  /** Sets the reconstruction mode; by default {@code unconstrained}. */
  public Fitting mode(Choice mode) {
    this.mode = mode;
    return this;
  }

  /** Sets the nodes that the node sampler reads; by default it chooses. */
  public Fitting nodes(int... nodes) {
    List<Integer> checked = Inputs.nodes(Arrays.stream(nodes).boxed().toList(), gfrft.graph());
    this.nodes = Optional.of(Inputs.some("node", checked));
    return this;
  }

  /** Sets the orders to choose from; by default {@link Orders#standard}. */
  public Fitting orders(Orders orders) {
    this.orders = orders;
    return this;
  }

  /** Fixes the order. By default the history chooses it, and without one it is 1. */
  public Fitting order(double order) {
    this.order = OptionalDouble.of(Orders.checked(order));
    orderForEachRow = false;
    return this;
  }

  /** Keeps all orders in the model, so that each signal is sampled at its own best one. */
  public Fitting orderForEachRow() {
    order = OptionalDouble.empty();
    orderForEachRow = true;
    return this;
  }

  /**
   * Sets whether each signal's mean is stored as one more number; by default only without history,
   * and unless the samples are plain readings, which give the level themselves.
   */
  public Fitting storeRowMean(boolean stored) {
    rowMean = Optional.of(stored);
    return this;
  }

  /** Sets the seed of a sampler that draws nodes; by default 0. */
  public Fitting seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets a listener for the share of the work that is done. Any thread may call it. */
  public Fitting progress(DoubleConsumer listener) {
    progress = listener;
    return this;
  }

  /** Learns the prior, settles the order and builds the model. */
  public Fit fit() {
    int count = samples.orElse(nodes.map(List::size).orElse(Inputs.defaultSamples(gfrft.graph())));
    nodes.ifPresent(named -> Inputs.requireSamplesMatch(count, named));

    Plugins plugins = gfrft.plugins();
    return new ModelMaker(
            gfrft,
            plugins.prior(prior(), history.isPresent()),
            plugins.configure(Sampler.class, sampler),
            plugins.configure(ReconstructionMode.class, mode),
            new Sampling(count, filter, Noise.NONE, nodes),
            new Draws(seed, 0),
            rowMean.orElse(false) ? history.map(Normalization.CENTER::apply) : history,
            rowMean)
        .make(
            (order.isPresent() ? Orders.of(order.getAsDouble()) : orders).toGrid(),
            order,
            orderForEachRow,
            progress);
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
