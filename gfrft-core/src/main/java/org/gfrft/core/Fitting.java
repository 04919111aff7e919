package org.gfrft.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.input.Inputs;
import org.gfrft.core.input.Notes;
import org.gfrft.core.input.TrustedHistory;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Noise;
import org.gfrft.core.method.Sampling;
import org.gfrft.core.model.DecoderInputs;
import org.gfrft.core.model.FittedCodecs;
import org.gfrft.core.model.ModelMaker;
import org.gfrft.core.order.OrderScope;
import org.gfrft.core.part.BlockRows;
import org.gfrft.core.part.Division;
import org.gfrft.core.wiring.Defaults;
import org.gfrft.core.wiring.Wiring;

/**
 * The settings of a {@link Model}. Set what differs from the defaults, then call {@link #fit}. It
 * is a mutable builder, meant for one thread, and refuses bad values with {@link
 * BadInputException}.
 */
public final class Fitting {
  private final Gfrft gfrft;
  private final Optional<Choice> prior;
  private IntFunction<String> rowNames = TrustedHistory.ROW_NAMES;
  private Optional<Division.Past> history = Optional.empty();
  private Blocks blocks = Blocks.NONE;
  private List<Integer> samples = List.of();
  private Response filter = Defaults.FILTER;
  private Choice sampler = Choice.of(Defaults.SAMPLER);
  private Choice mode = Choice.of(Defaults.MODE);
  private Optional<List<Integer>> nodes = Optional.empty();
  private Orders orders = Orders.standard();
  private OrderScope scope = OrderScope.MODEL;
  private OptionalDouble order = OptionalDouble.empty();
  private Optional<Boolean> rowMean = Optional.empty();
  private long seed;
  private DoubleConsumer progress = done -> {};

  Fitting(Gfrft gfrft, Optional<Choice> prior) {
    this.gfrft = gfrft;
    this.prior = prior;
  }

  /**
   * Sets past signals, with NaN for a gap: they give the mean, the order and the validation. A lone
   * wild reading counts as a gap, with a note.
   */
  public Fitting history(Matrix readings) {
    return history(readings, BlockRows.evenTimes(readings.rows()));
  }

  /**
   * Sets past signals and their times, so that no {@linkplain #blocks block} spans a break in them.
   *
   * @since 1.1
   */
  public Fitting history(Matrix readings, double[] times) {
    history = Optional.of(Inputs.history(readings, times, gfrft.graph()));
    return this;
  }

  /**
   * Sets blocks of rows, whose bands share B·K samples by the history's variances; by default each
   * row stands alone.
   *
   * @since 1.1
   */
  public Fitting blocks(Blocks blocks) {
    this.blocks = blocks;
    return this;
  }

  /**
   * Sets how notes name a row of the history, given its place from 0. By default they give that
   * number.
   *
   * @since 1.2
   */
  public Fitting rowNames(IntFunction<String> names) {
    rowNames = names;
    return this;
  }

  /** Sets K; by default N/5, or the number of {@link #nodes}. */
  public Fitting samples(int count) {
    samples = List.of(Inputs.samples(count, gfrft.graph()));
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
    return by(OrderScope.MODEL, OptionalDouble.of(Orders.checked(order)));
  }

  /** Keeps all orders in the model, so that each signal is sampled at its own best one. */
  public Fitting orderForEachRow() {
    return by(OrderScope.ROW, OptionalDouble.empty());
  }

  /**
   * Learns an order for each invariant plane of F from the history, for a linear prior. Where
   * validation shows no gain, the model has one order after all.
   *
   * @since 1.1
   */
  public Fitting orderForEachPlane() {
    return by(OrderScope.PLANE, OptionalDouble.empty());
  }

  /**
   * Lets the history choose an order for each tile.
   *
   * @since 1.1
   */
  public Fitting orderForEachTile() {
    return by(OrderScope.TILE, OptionalDouble.empty());
  }

  private Fitting by(OrderScope scope, OptionalDouble order) {
    this.scope = scope;
    this.order = order;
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
    int count = Inputs.sampleCounts(samples, nodes, gfrft.graph()).get(0);
    Choice chosen = prior.orElseGet(() -> gfrft.defaultPrior(history.isPresent()));
    ModelMaker engine =
        Wiring.EMPTY
            .with(Prior.class, gfrft.prior(chosen, history.isPresent()))
            .with(Sampler.class, gfrft.configure(Sampler.class, sampler))
            .with(ReconstructionMode.class, gfrft.configure(ReconstructionMode.class, mode))
            .engine(ModelMaker.class);
    if (history.isEmpty() && (scope == OrderScope.PLANE || scope == OrderScope.TILE)) {
      throw new BadInputException(
          "an order for each plane or tile is learned from past signals: give a history");
    }
    if (scope == OrderScope.ROW && (blocks.rows() > 1 || !gfrft.tiling().isWhole())) {
      throw new BadInputException("an order for each row goes with neither blocks nor tiles");
    }

    TrustedHistory trusted = TrustedHistory.of(history, rowNames, gfrft.graph());
    Optional<Division.Past> past =
        rowMean.orElse(false)
            ? trusted
                .past()
                .map(
                    own ->
                        new Division.Past(Normalization.CENTER.apply(own.readings()), own.times()))
            : trusted.past();
    Map<PluginKind, Choice> choices =
        new EnumMap<>(
            Map.of(
                PluginKind.TRANSFORM,
                gfrft.transformChoice(),
                PluginKind.SAMPLER,
                sampler,
                PluginKind.PRIOR,
                chosen,
                PluginKind.MODE,
                mode));
    Notes notes = caveats(trusted);
    FittedCodecs fitted =
        engine.make(
            new ModelMaker.Plan(
                gfrft.algebra(),
                new Division(gfrft.tiling(), blocks.transform(), past, nodes),
                blocks.timeOrder(),
                new Sampling(count, filter, Noise.NONE, nodes),
                new Draws(seed, 0),
                (order.isPresent() ? Orders.of(order.getAsDouble()) : orders).toGrid(),
                scope,
                order,
                rowMean,
                new DecoderInputs.Method(
                    gfrft.plugins().catalog(),
                    gfrft.transformChoice().spec(),
                    chosen.spec(),
                    filter),
                progress),
            notes);
    return new Fit(
        new Model(fitted.rows(), fitted.blocks(), gfrft::algebra),
        fitted,
        Collections.unmodifiableMap(choices),
        filter,
        notes.toList());
  }

  /** Returns what bears on how the validation error is to be read. */
  private Notes caveats(TrustedHistory trusted) {
    Notes notes = new Notes();
    trusted.notes().forEach(notes);
    if (blocks.rows() > 1) {
      notes.accept(
          history.isEmpty()
              ? Blocks.ASSUMED_SHARES
              : "the bands' shares of the samples come from the whole history, held-out rows included");
    }
    trusted
        .past()
        .map(Division.Past::readings)
        .filter(rows -> !rows.isFinite())
        .ifPresent(rows -> noteGaps(rows, notes));
    return notes;
  }

  private void noteGaps(Matrix rows, Notes notes) {
    notes.accept(
        "the history's gaps get random values that agree with the other nodes; "
            + (blocks.rows() > 1
                ? "bands mix some of those with real readings"
                : "only real readings are scored"));
    int[] counts = Observed.counts(rows);
    long unread = Arrays.stream(counts).filter(count -> count == 0).count();
    long sparse =
        Arrays.stream(counts).filter(count -> count > 0 && count < 0.75 * rows.rows()).count();
    if (unread > 0) {
      notes.accept(
          unread
              + " of "
              + counts.length
              + " nodes have no reading in the history: the errors are those of the others, and theirs may be far larger");
    }
    if (sparse > 0) {
      notes.accept(
          sparse
              + " of "
              + counts.length
              + " nodes lack more than a quarter of their readings, so the validation error may be off by several dB");
    }
  }
}
