package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Configured;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Pipeline;
import org.gfrft.core.method.PlaneOrders;
import org.gfrft.core.method.PreparedMode;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.method.Sampling;
import org.gfrft.core.operator.ProductBatch;
import org.gfrft.core.order.FoldErrors;
import org.gfrft.core.order.Grid;

/**
 * The order search for one prior on one part. The prior is prepared once for every K and filter.
 */
final class PriorSearch {
  private final PartSignals signals;
  private final Configured<Sampler> sampler;
  private final List<PreparedMode> modes;
  private final Configured<Prior> chosen;
  private final PreparedPrior prior;
  private final double[] mean;
  private final Observations deviations;

  PriorSearch(
      PartSignals signals,
      Configured<Sampler> sampler,
      Configured<Prior> prior,
      List<Configured<ReconstructionMode>> modes) {
    this.signals = signals;
    this.sampler = sampler;
    this.modes = modes.stream().map(mode -> new PreparedMode(signals.runContext(), mode)).toList();
    this.chosen = prior;
    this.prior = new PreparedPrior(signals.runContext(), prior);
    Optional<double[]> known = this.prior.mean();
    mean = known.orElseGet(() -> new double[signals.runContext().graph().size()]);
    deviations = known.map(signals.observations()::minus).orElse(signals.observations());
  }

  private Pipeline pipeline(PreparedPrior learned, Sampling whole) {
    return new Pipeline(
        sampler, learned, modes, signals.part().sampling(whole), signals.trials().get(0));
  }

  Scorer scorer(Sampling whole) {
    return Scorer.of(pipeline(prior, whole), deviations, signals.trials());
  }

  /** Returns the first trial's estimate of one of the part's signals. */
  double[] estimate(Scorer scorer, int mode, int signal, double order) {
    double[] estimate = scorer.only(signal).estimates(mode, order).column(0);
    Vectors.addMultiple(estimate, 1, mean);
    return estimate;
  }

  /**
   * Returns a set of errors for each K, filter and mode.
   *
   * @param validate whether this part counts towards the order that the history chooses
   */
  List<MethodErrors> run(Experiment experiment, boolean validate, Progress progress) {
    Grid grid = experiment.grid();
    Draws draws = signals.trials().get(0);
    boolean planes = experiment.planes() && prior.isLinear();
    Optional<Validation> validation =
        validate
            ? Optional.of(new Validation(signals.runContext(), chosen, false, grid, draws))
            : Optional.empty();
    List<MethodErrors> byMethod = new ArrayList<>();
    ProductBatch batch = new ProductBatch(signals.runContext().operators());
    for (Sampling sampling : experiment.samplings()) {
      List<FoldErrors> heldOut =
          validation
              .map(folds -> folds.score(learned -> pipeline(learned, sampling), planes, progress))
              .orElse(List.of());
      Scorer scorer = scorer(sampling);
      List<List<Errors>> sweep = scorer.sweep(grid, batch, progress);

      List<Errors> withPlanes =
          Parallel.map(
              signals.runContext().algebra(),
              planes ? modes.size() : 0,
              mode -> withPlanes(scorer.pipeline().only(mode, draws)));
      for (int mode : IntStream.range(0, modes.size()).toArray()) {
        byMethod.add(
            new MethodErrors(
                sweep.stream().map(byMode -> signals.inWhole(byMode.get(mode))).toList(),
                heldOut.stream().skip(mode).findFirst(),
                withPlanes.stream().skip(mode).findFirst(),
                List.of()));
      }
    }
    return byMethod;
  }

  private Errors withPlanes(Pipeline pipeline) {
    return signals.inWhole(
        Scorer.of(pipeline, deviations, signals.trials())
            .at(PlaneOrders.learn(pipeline, mean))
            .get(0));
  }
}
