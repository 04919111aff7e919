package org.gfrft.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PastReadings;
import org.gfrft.core.context.Workbench;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.ErrorVariance;
import org.gfrft.core.method.Pipeline;
import org.gfrft.core.method.PreparedMode;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.method.Sampling;
import org.gfrft.core.search.Grid;
import org.gfrft.core.search.Progress;
import org.gfrft.core.search.Validation;
import org.gfrft.core.search.Validation.Verdict;

/**
 * Does the work of a {@link Fitting}: validates the method on history, then multiplies it out.
 *
 * @param storeRowMean the user's wish; if it is true, the history's rows are centred already
 */
record ModelMaker(
    Gfrft gfrft,
    Configured<Prior> prior,
    Configured<Sampler> sampler,
    Configured<ReconstructionMode> mode,
    Sampling sampling,
    Draws draws,
    Optional<Matrix> history,
    Optional<Boolean> storeRowMean) {

  Fit make(Grid grid, OptionalDouble fixed, boolean eachRow, DoubleConsumer listener) {
    Notes notes = new Notes();
    Workbench bench = gfrft.workbench(notes, history);
    List<PreparedMode> modes = List.of(new PreparedMode(bench, mode));
    Function<PreparedPrior, Pipeline> pipelines =
        learned -> new Pipeline(sampler, learned, modes, sampling, draws);
    long sweeps =
        (history.isPresent() ? Validation.sweeps(gfrft.graph().size()) : 0) + (eachRow ? 1L : 0);
    Progress progress = new Progress(sweeps * grid.size() + 1, listener);
    Optional<Verdict> verdict =
        history
            .flatMap(
                past -> new Validation(bench, prior, true, grid, draws).judge(pipelines, progress))
            .map(byMode -> byMode.get(0));
    if (verdict.isEmpty() && fixed.isEmpty() && !eachRow) {
      notes.accept("the order is 1: it takes a history of two rows or more to choose one");
    }
    if (bench.history().filter(PastReadings::hasGaps).isPresent()) {
      notes.accept("for validation, each gap in the history takes its node's latest reading");
    }
    double order = fixed.orElse(verdict.map(found -> grid.order(found.index())).orElse(1.0));
    Optional<Fit.Errors> errors = verdict.map(found -> errors(found, grid, fixed, eachRow));

    Pipeline pipeline = pipelines.apply(new PreparedPrior(bench, prior));
    List<ModelStage> stages = new ArrayList<>();
    for (double kept : eachRow ? grid.orders() : new double[] {order}) {
      stages.add(progress.after(stage(pipeline, kept, errors)));
    }
    if (stages.size() > 1 && stages.stream().allMatch(stage -> isSame(stage, stages.get(0)))) {
      notes.accept("this method is the same at every order, so no order is stored");
      stages.removeIf(stage -> stage.order() != 1);
    }
    double[] mean =
        pipeline
            .prior()
            .mean()
            .or(() -> bench.history().map(PastReadings::mean))
            .orElseGet(() -> new double[gfrft.graph().size()]);
    Model model = new Model(mean, stages, rowLevel(pipeline), errors.isEmpty(), bench::algebra);
    return new Fit(model, pipeline.nodes(), errors, notes.toList());
  }

  private static boolean isSame(ModelStage one, ModelStage other) {
    return one.encoder().equals(other.encoder()) && one.decoder().equals(other.decoder());
  }

  /**
   * Without history a level has to come from somewhere, and K sensors cannot give the mean of all.
   */
  private RowLevel rowLevel(Pipeline pipeline) {
    if (storeRowMean.isPresent() || history.isPresent()) {
      return storeRowMean.orElse(false) ? RowLevel.STORED : RowLevel.NONE;
    }
    return pipeline.nodes().isPresent() ? RowLevel.SAMPLED : RowLevel.STORED;
  }

  /** Returns the row ℓ for which ℓx is a signal's level. */
  private Matrix levelWeights(Pipeline pipeline, Matrix encoder) {
    int size = encoder.columns();
    return switch (rowLevel(pipeline)) {
      case NONE -> Matrix.ofRows(new double[size]);
      case STORED -> Matrix.of(1, size, (row, node) -> 1.0 / size);
      case SAMPLED -> Matrix.of(1, size, (row, node) -> Normalization.mean(encoder.column(node)));
    };
  }

  private static Fit.Errors errors(
      Verdict verdict, Grid grid, OptionalDouble fixed, boolean eachRow) {
    double expected =
        fixed.isPresent()
            ? verdict.curve().get(0, grid.indexOf(fixed.getAsDouble()))
            : eachRow ? verdict.eachRow() : verdict.chosen();
    return new Fit.Errors(expected, verdict.curve().get(0, grid.indexOf(1)), verdict.noSamples());
  }

  private ModelStage stage(Pipeline pipeline, double order, Optional<Fit.Errors> errors) {
    Workbench bench = pipeline.prior().bench();
    Pipeline.Design design = pipeline.design(order);
    if (design.decoders().get(0).isRankDeficient()) {
      bench
          .notes()
          .accept(pipeline.labels().get(0) + " is rank-deficient: it uses the pseudo-inverse");
    }
    Matrix encoder = design.encoder().toMatrix();
    Matrix decoder = design.decoders().get(0).toMatrix();
    ModelStage stage = ModelStage.of(order, encoder, decoder);
    return pipeline
        .prior()
        .covariance(bench.operators().domain(order))
        .map(
            gamma ->
                new ErrorVariance(
                    encoder,
                    decoder,
                    gamma.toMatrix(),
                    levelWeights(pipeline, encoder),
                    bench.algebra()))
        .flatMap(variance -> deviations(variance, errors))
        .map(stage::withDeviations)
        .orElse(stage);
  }

  /**
   * The covariance says how the error spreads over the nodes, but is too sure of its size. That
   * comes from validation, or else from each row's own samples.
   */
  private static Optional<double[]> deviations(
      ErrorVariance variance, Optional<Fit.Errors> errors) {
    double[] atNodes = variance.atNodes();
    double assumed =
        errors.isPresent()
            ? Arrays.stream(atNodes).average().orElseThrow()
            : variance.sampleEnergy();
    if (errors.isEmpty() && !(assumed > 0)) {
      // A single reading that also gives the level leaves nothing to judge the spread by.
      return Optional.empty();
    }
    double scale = assumed == 0 ? 0 : errors.map(Fit.Errors::expected).orElse(1.0) / assumed;
    return Optional.of(Arrays.stream(atNodes).map(value -> Math.sqrt(scale * value)).toArray());
  }
}
