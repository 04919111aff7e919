package org.gfrft.core.search;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.Workbench;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Pipeline;
import org.gfrft.core.method.PreparedMode;
import org.gfrft.core.method.Sampling;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The engine: every prior under every mode at every order, beside the baselines. */
public final class OrderSearch {
  private static final Logger LOG = LoggerFactory.getLogger(OrderSearch.class);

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
  public List<Run> run(Workbench bench, Experiment experiment) {
    Observations observations =
        Observations.of(
            bench.operators().transform(),
            experiment.signals(),
            experiment.noise(),
            experiment.trials(),
            experiment.grid());
    Progress progress = new Progress(steps(bench, experiment), experiment.progress());
    List<PreparedMode> prepared =
        modes.stream().map(mode -> new PreparedMode(bench, mode)).toList();
    Draws draws = experiment.trials().get(0);
    List<Run> runs = new ArrayList<>();
    // Priors are the outer loop, so that only one of them holds its matrices at a time.
    for (Configured<Prior> prior : priors) {
      LOG.debug("searching {} orders under {}", experiment.grid().size(), prior.label());
      PriorSearch search = new PriorSearch(bench, experiment, prior, observations);
      for (int samples : experiment.samples()) {
        for (Response filter : experiment.filters()) {
          Sampling sampling = experiment.sampling(samples, filter);
          runs.addAll(
              search.run(
                  learned -> new Pipeline(sampler, learned, prepared, sampling, draws), progress));
        }
      }
    }
    for (int samples : experiment.samples()) {
      Sampling sampling = experiment.sampling(samples, experiment.filters().get(0));
      LOG.debug("running the baselines at K = {}", samples);
      BaselineRuns others = new BaselineRuns(bench, experiment, observations, sampling);
      runs.addAll(
          Parallel.map(
              bench.algebra(),
              baselines.size(),
              i -> progress.after(others.baseline(baselines.get(i)))));
      runs.addAll(others.yardsticks());
    }
    LOG.debug("the search is done");
    runs.sort(byTable(experiment));
    return runs;
  }

  private long steps(Workbench bench, Experiment experiment) {
    int sweeps = 1 + (bench.history().isPresent() ? Validation.sweeps(bench.graph().size()) : 0);
    long orders = (long) sweeps * experiment.grid().size();
    return experiment.samples().size()
        * (orders * priors.size() * experiment.filters().size() + baselines.size());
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
