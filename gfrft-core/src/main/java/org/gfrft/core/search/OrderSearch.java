package org.gfrft.core.search;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Response;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Configured;
import org.gfrft.core.method.PreparedMode;
import org.gfrft.core.method.Sampling;
import org.gfrft.core.part.Division;
import org.gfrft.core.part.Tile;
import org.slf4j.LoggerFactory;

/** The engine: every prior under every mode at every order, beside the baselines. */
public final class OrderSearch {
  private final Configured<Sampler> sampler;
  private final List<Configured<Prior>> priors;
  private final List<Configured<ReconstructionMode>> modes;
  private final List<Configured<Baseline>> baselines;

  @Inject
  OrderSearch(
      Configured<Sampler> sampler,
      List<Configured<Prior>> priors,
      List<Configured<ReconstructionMode>> modes,
      List<Configured<Baseline>> baselines) {
    this.sampler = sampler;
    this.priors = priors;
    this.modes = modes;
    this.baselines = baselines;
  }

  /** Returns, for each K: the methods under each filter, the baselines, and the yardsticks. */
  public List<Run> run(
      Division division, Experiment experiment, LinearAlgebra algebra, Consumer<String> notes) {
    if (experiment.refine() && !division.tiling().isKept()) {
      throw new BadInputException(
          "refining the order keeps every tile in memory, and they do not fit: try a finer grid of orders");
    }
    priors.forEach(prior -> PreparedMode.suiting(prior, modes, notes));
    DividedSignals divided = new DividedSignals(division, experiment, algebra);
    Progress progress = new Progress(steps(division, divided, experiment), experiment.progress());
    Measurements measured =
        division
            .tiling()
            .sum(algebra, tile -> measure(divided, tile, experiment, progress), Measurements::plus);
    List<Optional<List<MethodErrors>>> byMethod =
        measured.priors().stream().map(prior -> prior.valueOrNote(notes)).toList();
    List<Optional<List<Errors>>> errors =
        measured.baselines().stream().map(baseline -> baseline.valueOrNote(notes)).toList();
    division.notes().forEach(notes);

    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < priors.size(); i++) {
      Configured<Prior> prior = priors.get(i);
      byMethod.get(i).ifPresent(own -> runs.addAll(runsOf(prior, own, divided, experiment, notes)));
    }
    for (int i = 0; i < baselines.size(); i++) {
      Configured<Baseline> baseline = baselines.get(i);
      errors.get(i).ifPresent(own -> runs.addAll(runsOf(baseline, own, divided, experiment)));
    }
    experiment.samples().forEach(samples -> runs.addAll(yardsticks(divided, samples)));
    runs.sort(byTable(experiment));
    return runs;
  }

  private List<Run> runsOf(
      Configured<Prior> prior,
      List<MethodErrors> byMethod,
      DividedSignals divided,
      Experiment experiment,
      Consumer<String> notes) {
    List<Run> runs = new ArrayList<>();
    Iterator<MethodErrors> next = byMethod.iterator();
    for (Sampling sampling : experiment.samplings()) {
      MethodRuns methods =
          new MethodRuns(divided, experiment, sampling, signals -> search(signals, prior));
      runs.addAll(methods.of(prior, modesOf(prior), next, notes));
    }
    return runs;
  }

  private static List<Run> runsOf(
      Configured<Baseline> baseline,
      List<Errors> errors,
      DividedSignals divided,
      Experiment experiment) {
    List<Run> runs = new ArrayList<>();
    for (int samples : experiment.samples()) {
      RebuiltMethod<IntFunction<double[]>> rebuilt =
          new RebuiltMethod<>(
              divided, signals -> baselineRun(signals, baseline, experiment, samples).estimator(0));
      runs.add(
          Run.withoutOrder(
              baseline.label(),
              false,
              samples,
              errors.get(runs.size()),
              (signal, order) -> rebuilt.estimate(signal, own -> own)));
    }
    return runs;
  }

  private List<Configured<ReconstructionMode>> modesOf(Configured<Prior> prior) {
    return PreparedMode.suiting(prior, modes, note -> {});
  }

  private PriorSearch search(PartSignals signals, Configured<Prior> prior) {
    return new PriorSearch(signals, sampler, prior, modesOf(prior));
  }

  private static BaselineRun baselineRun(
      PartSignals signals, Configured<Baseline> baseline, Experiment experiment, int samples) {
    return new BaselineRun(
        signals, baseline, experiment.sampling(samples, experiment.filters().get(0)));
  }

  private Measurements measure(
      DividedSignals divided, Tile tile, Experiment experiment, Progress progress) {
    List<PartSignals> parts = divided.of(tile);
    Measurements sum =
        Parallel.map(
                divided.algebra(),
                parts.size(),
                i ->
                    measure(
                        parts.get(i), divided.validates(parts.get(i).part()), experiment, progress))
            .stream()
            .reduce(Measurements::plus)
            .orElseThrow();
    return experiment.tileOrders() ? sum.withOwnOrders(experiment.grid()) : sum;
  }

  private Measurements measure(
      PartSignals signals, boolean validate, Experiment experiment, Progress progress) {
    List<Attempt<List<MethodErrors>>> byMethod = new ArrayList<>();
    // Priors are the outer loop, so that only one of them holds its matrices at a time.
    for (Configured<Prior> prior : priors) {
      LoggerFactory.getLogger(OrderSearch.class)
          .debug("searching {} orders under {}", experiment.grid().size(), prior.label());
      byMethod.add(
          Attempt.of(
              prior,
              experiment.named().contains(Prior.class),
              () -> search(signals, prior).run(experiment, validate, progress)));
    }
    return new Measurements(
        byMethod,
        Parallel.map(
            signals.runContext().algebra(),
            baselines.size(),
            i -> measure(signals, baselines.get(i), experiment, progress)));
  }

  private static Attempt<List<Errors>> measure(
      PartSignals signals,
      Configured<Baseline> baseline,
      Experiment experiment,
      Progress progress) {
    return Attempt.of(
        baseline,
        experiment.named().contains(Baseline.class),
        () ->
            experiment.samples().stream()
                .map(
                    samples ->
                        progress.after(
                            baselineRun(signals, baseline, experiment, samples).errors()))
                .toList());
  }

  /** Returns x̃ = 0, and what a random K-dimensional projection leaves of that on average. */
  private static List<Run> yardsticks(DividedSignals divided, int samples) {
    int size = divided.tiling().size();
    Errors chance =
        divided.power().map(errors -> Vectors.scaled(errors, 1 - (double) samples / size));
    Run.Estimator zero = (signal, order) -> new double[size];
    return List.of(
        Run.withoutOrder("no-samples", true, samples, divided.power(), zero),
        Run.withoutOrder("chance", true, samples, chance, zero));
  }

  private long steps(Division division, DividedSignals divided, Experiment experiment) {
    List<Tile> tiles = division.tiling().tiles();
    long sweeps =
        divided.partsInATile()
            + (division.hasHistory()
                ? (long) division.time().rows() * Validation.sweeps(tiles.get(0).size())
                : 0);
    long orders = sweeps * experiment.grid().size() * priors.size() * experiment.filters().size();
    return (orders + (long) divided.partsInATile() * baselines.size())
        * experiment.samples().size()
        * tiles.size();
  }

  private static Comparator<Run> byTable(Experiment experiment) {
    List<Response> filters = experiment.filters();
    return Comparator.<Run>comparingInt(run -> experiment.samples().indexOf(run.samples()))
        .thenComparingInt(
            run ->
                run.method()
                    .map(method -> filters.indexOf(method.filter()))
                    .orElse(filters.size()));
  }
}
