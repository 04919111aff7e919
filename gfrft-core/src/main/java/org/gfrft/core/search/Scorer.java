package org.gfrft.core.search;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Pipeline;
import org.gfrft.core.method.Reconstruction;
import org.gfrft.core.operator.Accuracy;
import org.gfrft.core.operator.Chain;
import org.gfrft.core.operator.ProductBatch;
import org.gfrft.core.operator.Rotation;
import org.gfrft.core.order.Grid;

/** Samples, reconstructs and scores the signals under one pipeline, in any domain. */
final class Scorer {
  private record Repetition(Pipeline pipeline, Matrix sampleNoise) {}

  private final Observations observations;
  private final List<Repetition> trials;
  private final Optional<Matrix> scored;

  private Scorer(Observations observations, List<Repetition> trials, Optional<Matrix> scored) {
    this.observations = observations;
    this.trials = trials;
    this.scored = scored;
  }

  /** Takes a pipeline of the first trial, and observations from which any mean is removed. */
  static Scorer of(Pipeline pipeline, Observations observations, List<Draws> draws) {
    List<Repetition> trials = new ArrayList<>();
    for (Draws trial : draws) {
      trials.add(
          new Repetition(
              trials.isEmpty() ? pipeline : pipeline.redrawn(trial),
              trial.sampleNoise(pipeline.sampling(), observations.count())));
    }
    return new Scorer(observations, trials, Optional.empty());
  }

  /** Returns the scorer that counts an error only where a matrix of the signals' shape has a 1. */
  Scorer masked(Matrix mask) {
    return new Scorer(observations, trials, Optional.of(mask));
  }

  /** Returns the scorer of one signal alone. */
  Scorer only(int signal) {
    List<Repetition> picked =
        trials.stream()
            .map(
                trial ->
                    new Repetition(trial.pipeline(), trial.sampleNoise().selectColumns(signal)))
            .toList();
    return new Scorer(
        observations.only(signal), picked, scored.map(mask -> mask.selectColumns(signal)));
  }

  Pipeline pipeline() {
    return trials.get(0).pipeline();
  }

  private Domain domain(double order) {
    return pipeline().prior().runContext().operators().domain(order);
  }

  /** Returns each mode's errors. */
  List<Errors> at(double order) {
    return at(domain(order));
  }

  /** Returns each mode's errors. */
  List<Errors> at(Domain domain) {
    return begin(domain, decoder -> false).errors().get();
  }

  /** Returns each mode's errors at every order of a grid. */
  List<List<Errors>> sweep(Grid grid, ProductBatch batch, Progress progress) {
    int columns =
        observations.count() * (pipeline().sampling().noise().isPresent() ? trials.size() : 1);
    int orders = grid.size() / grid.units();
    return OrderLoop.sharing(
        grid,
        pipeline().prior().runContext().operators(),
        order ->
            progress.after(
                begin(domain(order), decoder -> ProductBatch.pays(decoder, columns, orders))),
        begun -> {
          batch.compute(begun.stream().flatMap(one -> one.waiting().stream()).toList());
          return begun.stream().map(one -> one.errors().get()).toList();
        });
  }

  /** One order's errors, which are known once some products are. */
  private record Begun(List<ProductBatch.Product> waiting, Supplier<List<Errors>> errors) {}

  /** Scores each decoder at once, unless it is to wait for a batch. */
  private Begun begin(Domain domain, Predicate<Chain> waits) {
    Pipeline pipeline = pipeline();
    Pipeline.Design design = pipeline.design(domain);
    int modes = design.decoders().size();
    List<List<Supplier<double[]>>> errors =
        Stream.<List<Supplier<double[]>>>generate(ArrayList::new).limit(modes).toList();
    Accuracy[] accuracy = new Accuracy[modes];
    Arrays.fill(accuracy, Accuracy.FULL);
    List<ProductBatch.Product> waiting = new ArrayList<>();
    Map<Rotation, Matrix> rotated = new HashMap<>();
    for (int trial = 0; trial < trials.size(); trial++) {
      boolean redrawn = !trials.get(trial).pipeline().equals(pipeline);
      if (trial > 0 && !redrawn && !pipeline.sampling().noise().isPresent()) {
        errors.forEach(mode -> mode.add(mode.get(0)));
        continue;
      }
      Pipeline.Design current = redrawn ? trials.get(trial).pipeline().design(domain) : design;
      Matrix samples = sample(current.encoder(), trial, rotated);
      for (int mode = 0; mode < modes; mode++) {
        Reconstruction decoder = current.decoders().get(mode);
        // A sampler that is drawn anew would leave a matrix waiting for every trial.
        errors.get(mode).add(score(decoder, samples, rotated, waits.and(any -> !redrawn), waiting));
        accuracy[mode] = accuracy[mode].and(decoder.accuracy());
      }
    }
    return new Begun(
        waiting,
        () ->
            IntStream.range(0, modes)
                .mapToObj(
                    mode ->
                        new Errors(
                            errors.get(mode).stream().map(Supplier::get).toArray(double[][]::new),
                            accuracy[mode]))
                .toList());
  }

  /** Returns the first trial's estimates, as columns, without the prior's mean. */
  Matrix estimates(int mode, double order) {
    Pipeline.Design design = pipeline().design(domain(order));
    return design.decoders().get(mode).apply(sample(design.encoder(), 0, new HashMap<>()));
  }

  /** The encoder's own rotation is taken from the signals, which know all their orders. */
  private Matrix sample(Chain encoder, int trial, Map<Rotation, Matrix> rotated) {
    Rotation rotation = encoder.trailingRotation();
    RotatedSignals noisy = observations.noisy(trial);
    Matrix spectra =
        noisy.equals(observations.clean()) ? clean(rotation, rotated) : noisy.at(rotation);
    return encoder
        .rotated(Rotation.none(), rotation.transpose())
        .apply(spectra)
        .plus(trials.get(trial).sampleNoise());
  }

  private Supplier<double[]> score(
      Reconstruction decoder,
      Matrix samples,
      Map<Rotation, Matrix> rotated,
      Predicate<Chain> waits,
      List<ProductBatch.Product> waiting) {
    Optional<Chain> linear = decoder.operator();
    // ‖x − F^−b z‖ = ‖F^b x − z‖, so the decoder's last rotation is never applied.
    Rotation back =
        linear
            .filter(any -> scored.isEmpty())
            .map(chain -> chain.leadingRotation().transpose())
            .orElse(Rotation.none());
    Matrix truth = clean(back, rotated);
    Optional<Chain> shortened = linear.map(chain -> chain.rotated(back, Rotation.none()));
    if (shortened.filter(waits).isPresent()) {
      ProductBatch.Product product = new ProductBatch.Product(shortened.get(), samples);
      waiting.add(product);
      return Suppliers.memoize(() -> errors(product.value(), truth));
    }
    double[] errors =
        errors(
            shortened.isPresent() ? shortened.get().apply(samples) : decoder.apply(samples), truth);
    return () -> errors;
  }

  private double[] errors(Matrix estimates, Matrix truth) {
    Matrix misses = estimates.minus(truth);
    double[] errors =
        Norms.columnMeanSquares(
            scored
                .map(
                    mask ->
                        Matrix.of(
                            mask.rows(),
                            mask.columns(),
                            (i, j) -> mask.get(i, j) * misses.get(i, j)))
                .orElse(misses));
    if (!Double.isFinite(Norms.largestEntry(errors))) {
      throw new BadInputException(
          "the error of "
              + pipeline().prior().label()
              + " overflows: rescale the signals or the matrices given");
    }
    return errors;
  }

  private Matrix clean(Rotation rotation, Map<Rotation, Matrix> rotated) {
    return rotated.computeIfAbsent(rotation, observations.clean()::at);
  }
}
