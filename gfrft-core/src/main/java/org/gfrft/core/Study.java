package org.gfrft.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.Workbench;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Noise;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.search.Experiment;
import org.gfrft.core.search.Grid;
import org.gfrft.core.search.OrderSearch;
import org.gfrft.core.search.Progress;
import org.gfrft.core.search.StudentT;
import org.gfrft.core.theory.Folding;
import org.gfrft.core.theory.TheorySweep;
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
  private Optional<List<Integer>> samples = Optional.empty();
  private Optional<List<Response>> filters = Optional.empty();
  private boolean paperTable;
  private Orders orders = Orders.standard();
  private boolean refine;
  private Normalization normalization = Normalization.CENTER;
  private Noise noise = Noise.NONE;
  private int trials = 1;
  private long seed;
  private Optional<Matrix> history = Optional.empty();
  private Optional<List<Integer>> nodes = Optional.empty();
  private Choice sampler = Defaults.SAMPLER;
  private Optional<List<Choice>> priors = Optional.empty();
  private List<Choice> modes = Defaults.MODES;
  private Optional<List<Choice>> baselines = Optional.empty();
  private DoubleConsumer progress = done -> {};

  Study(Gfrft gfrft, Matrix signals) {
    this.gfrft = gfrft;
    this.signals = signals;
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
    samples = Optional.of(Inputs.some("K", checked.boxed().toList()));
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
    history = Optional.of(Inputs.withGaps("history", readings, gfrft.graph().size()));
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
    Plugins plugins = gfrft.plugins();
    List<Choice> chosenPriors =
        priors.orElseGet(() -> unasked(Defaults.priors(plugins, history.isPresent())));
    List<Choice> chosenBaselines = baselines.orElseGet(() -> unasked(Defaults.baselines(plugins)));
    OrderSearch engine =
        Wiring.EMPTY
            .with(Sampler.class, plugins.configure(Sampler.class, sampler))
            .with(
                Prior.class,
                chosenPriors.stream()
                    .map(prior -> plugins.prior(prior, history.isPresent()))
                    .toList())
            .with(ReconstructionMode.class, plugins.configure(ReconstructionMode.class, modes))
            .with(Baseline.class, plugins.configure(Baseline.class, chosenBaselines))
            .engine(OrderSearch.class);
    Map<String, Choice> byLabel = new HashMap<>();
    Stream.concat(chosenPriors.stream(), modes.stream())
        .forEach(one -> byLabel.put(one.toString(), one));
    Matrix clean = Inputs.scorable(normalization.apply(signals));
    Experiment experiment =
        new Experiment(
            clean.transpose(),
            sampleCounts(),
            filters(),
            orders.toGrid(),
            refine,
            noise,
            nodes,
            IntStream.range(0, trials).mapToObj(trial -> new Draws(seed, trial)).toList(),
            progress);
    Notes notes = new Notes();
    double criticalT = trials == 1 ? 0 : StudentT.critical(trials - 1);
    List<Result> results =
        engine.run(workbench(clean, notes), experiment).stream()
            .map(run -> new Result(run, criticalT, byLabel))
            .toList();
    return new Comparison(clean, experiment.grid().orders(), trials, results, notes.toList());
  }

  /**
   * Computes the terms of the paper's section IV at every order, for the spectral sampler and the
   * first K and filter. Expectations are exact, so nothing is drawn.
   *
   * @param subspace which K components span the subspace
   * @param prior whose covariance gives the expected residual
   */
  public Explanation explain(Subspace subspace, Choice prior) {
    Configured<Prior> configured = gfrft.plugins().prior(prior, history.isPresent());
    int count = sampleCounts().get(0);
    Matrix clean = Inputs.scorable(normalization.apply(signals));
    Notes notes = new Notes();
    PreparedPrior prepared = new PreparedPrior(workbench(clean, notes), configured);
    Folding folding = new Folding(gfrft.spectrum().gains(filters().get(0)), count, noise);
    Function<double[], int[]> components =
        switch (subspace) {
          case BINS -> folding::largestInEachBin;
          case LOWEST -> spectrum -> folding.lowest();
          case LARGEST -> folding::largest;
        };
    Grid grid = orders.toGrid();
    List<List<TheorySweep.Entry>> byOrder =
        new TheorySweep(folding, components, prepared)
            .run(clean.transpose(), grid, new Progress(grid.size(), progress));
    return new Explanation(clean, count, grid, byOrder, notes.toList());
  }

  /**
   * Explains under the {@code learned} prior if there is a history, and else under {@code
   * stochastic}.
   *
   * @since 1.1
   */
  public Explanation explain(Subspace subspace) {
    return explain(subspace, Defaults.prior(history.isPresent()));
  }

  private List<Choice> unasked(List<Choice> installed) {
    return paperTable ? Defaults.asInThePaper(installed, history.isPresent()) : installed;
  }

  private List<Response> filters() {
    return filters.orElse(paperTable ? Defaults.PAPER_FILTERS : List.of(Defaults.FILTER));
  }

  private List<Integer> sampleCounts() {
    int fallback = nodes.map(List::size).orElse(Inputs.defaultSamples(gfrft.graph()));
    List<Integer> counts = samples.orElse(List.of(fallback));
    nodes.ifPresent(named -> counts.forEach(count -> Inputs.requireSamplesMatch(count, named)));
    return counts;
  }

  private Workbench workbench(Matrix clean, Notes notes) {
    double power = Arrays.stream(Norms.columnMeanSquares(clean.transpose())).average().orElse(0);
    Workbench bench = gfrft.workbench(notes).withSignalEnergy(power * clean.columns());
    history.ifPresent(past -> noteOverlap(past, notes));
    return history.map(normalization::apply).map(bench::withHistory).orElse(bench);
  }

  private void noteOverlap(Matrix past, Notes notes) {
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
