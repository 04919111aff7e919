package org.gfrft.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Plugin;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.input.Inputs;
import org.gfrft.core.input.Notes;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Noise;
import org.gfrft.core.method.Sampling;
import org.gfrft.core.order.Grid;
import org.gfrft.core.part.BlockRows;
import org.gfrft.core.part.Division;
import org.gfrft.core.search.Experiment;
import org.gfrft.core.search.OrderSearch;
import org.gfrft.core.search.StudentT;
import org.gfrft.core.theory.Folding;
import org.gfrft.core.theory.TheorySweep;
import org.gfrft.core.wiring.Catalog;
import org.gfrft.core.wiring.Defaults;
import org.gfrft.core.wiring.Wiring;

/**
 * The settings of the paper's study. Set what differs from the defaults, then call {@link #compare}
 * or {@link #explain}. A study is a mutable builder, meant for one thread; its results are not.
 * Every method refuses what is out of range with {@link BadInputException}.
 */
public final class Study {
  private static final int MOST_TRIALS = 100_000;

  private final Gfrft gfrft;
  private final Matrix signals;
  private List<Integer> samples = List.of();
  private Optional<List<Response>> filters = Optional.empty();
  private boolean paperTable;
  private Orders orders = Orders.standard();
  private boolean refine;
  private Normalization normalization = Normalization.CENTER;
  private Noise noise = Noise.NONE;
  private int trials = 1;
  private long seed;
  private Optional<Division.Past> history = Optional.empty();
  private Blocks blocks = Blocks.NONE;
  private double[] times;
  private boolean planes;
  private boolean tileOrders;
  private Optional<List<Integer>> nodes = Optional.empty();
  private Choice sampler = Choice.of(Defaults.SAMPLER);
  private Optional<List<Choice>> priors = Optional.empty();
  private List<Choice> modes = Defaults.MODES.stream().map(Choice::of).toList();
  private Optional<List<Choice>> baselines = Optional.empty();
  private DoubleConsumer progress = done -> {};

  Study(Gfrft gfrft, Matrix signals) {
    this.gfrft = gfrft;
    this.signals = signals;
    this.times = BlockRows.evenTimes(signals.rows());
  }

  /**
   * Makes what is not set default to the paper's table, as {@code gfrft compare} prints it: the
   * filters {@code g1} and {@code g2}, the paper's rows first, and {@code bandlimited} only with a
   * history.
   *
   * @since 1.1
   */
  public Study paperTable() {
    paperTable = true;
    return this;
  }

  /** Sets each K to try; by default N/5, or the number of {@link #nodes}. */
  public Study samples(int... counts) {
    IntStream checked = Arrays.stream(counts).map(k -> Inputs.samples(k, gfrft.graph()));
    samples = Inputs.some("K", checked.boxed().toList());
    return this;
  }

  /** Sets each sampling filter to try; by default {@code g1}. */
  public Study filters(Response... filters) {
    this.filters = Optional.of(Inputs.some("filter", List.of(filters)));
    return this;
  }

  /** Sets the orders to try; by default {@link Orders#standard}. */
  public Study orders(Orders orders) {
    this.orders = orders;
    return this;
  }

  /** Sets whether the best order is then sought between its neighbours on the grid. */
  public Study refine(boolean refine) {
    this.refine = refine;
    return this;
  }

  /** Sets how signals and history are normalised; by default they are centred. */
  public Study normalization(Normalization normalization) {
    this.normalization = normalization;
    return this;
  }

  /** Sets the standard deviation of white noise at the nodes, added after normalising. */
  public Study noise(double deviation) {
    noise = new Noise(Inputs.deviation(deviation), noise.onSamples());
    return this;
  }

  /** Sets the standard deviation of white noise on the samples. */
  public Study sampleNoise(double deviation) {
    noise = new Noise(noise.atNodes(), Inputs.deviation(deviation));
    return this;
  }

  /** Sets how often noise and nodes are drawn; by default once. */
  public Study trials(int count) {
    if (count < 1 || count > MOST_TRIALS) {
      throw new BadInputException("choose from 1 to " + MOST_TRIALS + " trials, not " + count);
    }
    trials = count;
    return this;
  }

  /** Sets the seed of all draws; by default 0. */
  public Study seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets past signals, with NaN for a gap, from which priors learn and an order is chosen. */
  public Study history(Matrix readings) {
    return history(readings, BlockRows.evenTimes(readings.rows()));
  }

  /**
   * Sets past signals and their times, so that no {@linkplain #blocks block} spans a break in them.
   *
   * @since 1.1
   */
  public Study history(Matrix readings, double[] times) {
    history = Optional.of(Inputs.history(readings, times, gfrft.graph()));
    return this;
  }

  /**
   * Sets blocks of rows, whose bands share B·K samples by the history's variances; by default each
   * row stands alone. The rows of a block all get its mean error.
   *
   * @since 1.1
   */
  public Study blocks(Blocks blocks) {
    this.blocks = blocks;
    return this;
  }

  /**
   * Sets each signal's time, so that no block spans a break; by default they are evenly spaced.
   *
   * @since 1.1
   */
  public Study times(double[] times) {
    this.times = Inputs.times(times, signals);
    return this;
  }

  /**
   * Also learns from the history an order for each invariant plane of F: see {@link
   * Score#errorWithPlaneOrders}.
   *
   * @since 1.1
   */
  public Study orderForEachPlane() {
    planes = true;
    return this;
  }

  /**
   * Also gives each tile its own best order: see {@link Score#errorWithTileOrders}.
   *
   * @since 1.1
   */
  public Study orderForEachTile() {
    tileOrders = true;
    return this;
  }

  /** Sets the nodes that baselines and the node sampler read; by default they choose. */
  public Study nodes(int... nodes) {
    List<Integer> checked = Inputs.nodes(Arrays.stream(nodes).boxed().toList(), gfrft.graph());
    this.nodes = Optional.of(Inputs.some("node", checked));
    return this;
  }

  /** Sets the sampler; by default the paper's, {@code spectral}. */
  public Study sampler(Choice sampler) {
    this.sampler = sampler;
    return this;
  }

  /** Sets the priors; by default all installed ones that have what they need. */
  public Study priors(Choice... priors) {
    this.priors = Optional.of(List.of(priors));
    return this;
  }

  /** Sets the reconstruction modes; by default {@code unconstrained} and {@code predefined}. */
  public Study modes(Choice... modes) {
    this.modes = Inputs.some("mode", List.of(modes));
    return this;
  }

  /** Sets the baselines, which may be none; by default all installed ones. */
  public Study baselines(Choice... baselines) {
    this.baselines = Optional.of(List.of(baselines));
    return this;
  }

  /** Sets a listener for the share of the work that is done. Any thread may call it. */
  public Study progress(DoubleConsumer listener) {
    progress = listener;
    return this;
  }

  /** Runs every prior under every mode, K and filter at every order, beside the baselines. */
  public Comparison compare() {
    if (planes && history.isEmpty()) {
      throw new BadInputException(
          "an order for each plane is learned from past signals: give a history");
    }
    Catalog plugins = gfrft.plugins().catalog();
    List<Choice> allPriors =
        priors.orElseGet(() -> unasked(Defaults.priors(plugins, history.isPresent())));
    List<Choice> allBaselines = baselines.orElseGet(() -> unasked(plugins.names(Baseline.class)));
    Set<Class<? extends Plugin>> named = new HashSet<>();
    priors.ifPresent(given -> named.add(Prior.class));
    baselines.ifPresent(given -> named.add(Baseline.class));
    Matrix clean = Inputs.scorable(normalization.apply(signals));
    Experiment experiment =
        new Experiment(
            clean,
            Matrix.ofRows(times),
            sampleCounts(),
            filters(),
            orders.toGrid(),
            refine,
            planes,
            tileOrders,
            noise,
            IntStream.range(0, trials).mapToObj(trial -> new Draws(seed, trial)).toList(),
            named,
            progress);
    Notes notes = new Notes();
    noteOverlap(notes);
    if (blocks.rows() > 1 && history.isEmpty()) {
      notes.accept(Blocks.ASSUMED_SHARES);
    }
    double criticalT = trials == 1 ? 0 : StudentT.critical(trials - 1);
    Map<String, Choice> byLabel = new HashMap<>();
    Stream.concat(allPriors.stream(), modes.stream())
        .forEach(choice -> byLabel.putIfAbsent(choice.toString(), choice));
    List<Result> results =
        engine(allPriors, allBaselines)
            .run(division(blocks), experiment, gfrft.algebra(), notes)
            .stream()
            .map(run -> new Result(run, criticalT, byLabel))
            .toList();
    return new Comparison(clean, experiment.grid().orders(), trials, results, notes.toList());
  }

  private OrderSearch engine(List<Choice> allPriors, List<Choice> allBaselines) {
    return Wiring.EMPTY
        .with(
            Prior.class,
            allPriors.stream().map(prior -> gfrft.prior(prior, history.isPresent())).toList())
        .with(Baseline.class, gfrft.configure(Baseline.class, allBaselines))
        .with(Sampler.class, gfrft.configure(Sampler.class, sampler))
        .with(ReconstructionMode.class, gfrft.configure(ReconstructionMode.class, modes))
        .engine(OrderSearch.class);
  }

  /**
   * Computes the terms of the paper's section IV at every order, for the spectral sampler and the
   * first K and filter. Expectations are exact, so nothing is drawn.
   *
   * @param subspace which K components span the subspace
   * @param prior whose covariance gives the expected residual
   */
  public Explanation explain(Subspace subspace, Choice prior) {
    return explain(subspace, prior, true);
  }

  private Explanation explain(Subspace subspace, Choice prior, boolean named) {
    if (blocks.rows() > 1) {
      throw new BadInputException("the error terms are those of single rows, not of blocks");
    }
    TheorySweep engine =
        Wiring.EMPTY
            .with(Prior.class, gfrft.prior(prior, history.isPresent()))
            .engine(TheorySweep.class);
    Sampling sampling =
        new Sampling(sampleCounts().get(0), filters().get(0), noise, Optional.empty());
    Matrix clean = Inputs.scorable(normalization.apply(signals));
    Notes notes = new Notes();
    noteOverlap(notes);
    BiFunction<Folding, double[], int[]> components =
        switch (subspace) {
          case BINS -> Folding::largestInEachBin;
          case LOWEST -> (folding, spectrum) -> folding.lowest();
          case LARGEST -> Folding::largest;
        };
    Grid grid = orders.toGrid();
    List<List<TheorySweep.Entry>> byOrder =
        engine.run(
            division(Blocks.NONE),
            new TheorySweep.Question(clean, named, sampling, components, grid, progress),
            gfrft.algebra(),
            notes);
    return new Explanation(clean, sampling, grid, byOrder, notes.toList());
  }

  /**
   * Explains under the {@code learned} prior if there is a history, and else under {@code
   * stochastic}.
   *
   * @since 1.1
   */
  public Explanation explain(Subspace subspace) {
    return explain(subspace, gfrft.defaultPrior(history.isPresent()), false);
  }

  private List<Choice> unasked(List<String> installed) {
    List<String> names =
        paperTable ? Defaults.asInThePaper(installed, history.isPresent()) : installed;
    return names.stream().map(Choice::of).toList();
  }

  private List<Response> filters() {
    return filters.orElse(paperTable ? Defaults.PAPER_FILTERS : List.of(Defaults.FILTER));
  }

  private List<Integer> sampleCounts() {
    return Inputs.sampleCounts(samples, nodes, gfrft.graph());
  }

  private Division division(Blocks cut) {
    return new Division(
        gfrft.tiling(),
        cut.transform(),
        history.map(past -> new Division.Past(normalization.apply(past.readings()), past.times())),
        nodes);
  }

  private void noteOverlap(Notes notes) {
    if (history.isEmpty()) {
      return;
    }
    Matrix past = history.get().readings();
    Set<Matrix> rows =
        IntStream.range(0, past.rows()).mapToObj(past::selectRows).collect(Collectors.toSet());
    long known =
        IntStream.range(0, signals.rows())
            .mapToObj(signals::selectRows)
            .filter(rows::contains)
            .count();
    if (known > 0) {
      notes.accept(
          known
              + " of "
              + signals.rows()
              + " signals are rows of the history too, so what learns from it looks better than it is");
    }
  }
}
