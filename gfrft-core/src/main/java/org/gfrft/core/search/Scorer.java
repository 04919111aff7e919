package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Pipeline;
import org.gfrft.core.method.Reconstruction;
import org.gfrft.core.operator.Accuracy;
import org.gfrft.core.operator.Chain;
import org.gfrft.core.operator.Rotation;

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
    Pipeline pipeline = pipeline();
    Pipeline.Design design = pipeline.design(domain);
    int modes = design.decoders().size();
    double[][][] errors = new double[modes][trials.size()][];
    Accuracy[] accuracy = new Accuracy[modes];
    Arrays.fill(accuracy, Accuracy.FULL);
    Map<Rotation, Matrix> rotated = new HashMap<>();
    for (int trial = 0; trial < trials.size(); trial++) {
      boolean redrawn = !trials.get(trial).pipeline().equals(pipeline);
      if (trial > 0 && !redrawn && !pipeline.sampling().noise().isPresent()) {
        for (double[][] mode : errors) {
          mode[trial] = mode[0];
        }
        continue;
      }
      Pipeline.Design current = redrawn ? trials.get(trial).pipeline().design(domain) : design;
      Matrix samples = sample(current.encoder(), trial, rotated);
      for (int mode = 0; mode < modes; mode++) {
        Reconstruction decoder = current.decoders().get(mode);
        errors[mode][trial] = score(decoder, samples, rotated);
        accuracy[mode] = accuracy[mode].and(decoder.accuracy());
      }
    }
    return IntStream.range(0, modes).mapToObj(m -> new Errors(errors[m], accuracy[m])).toList();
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

  private double[] score(Reconstruction decoder, Matrix samples, Map<Rotation, Matrix> rotated) {
    double[] errors = Norms.columnMeanSquares(misses(decoder, samples, rotated));
    if (!Double.isFinite(Norms.largestEntry(errors))) {
      throw new BadInputException(
          "the error of "
              + pipeline().prior().label()
              + " overflows: rescale the signals or the matrices given");
    }
    return errors;
  }

  private Matrix misses(Reconstruction decoder, Matrix samples, Map<Rotation, Matrix> rotated) {
    if (scored.isEmpty() && decoder.operator().isPresent()) {
      // ‖x − F^−b z‖ = ‖F^b x − z‖, so the decoder's last rotation is never applied.
      Chain linear = decoder.operator().get();
      Rotation back = linear.leadingRotation().transpose();
      return linear.rotated(back, Rotation.none()).apply(samples).minus(clean(back, rotated));
    }
    Matrix misses = decoder.apply(samples).minus(observations.clean().columns());
    return scored
        .map(
            mask ->
                Matrix.of(mask.rows(), mask.columns(), (i, j) -> mask.get(i, j) * misses.get(i, j)))
        .orElse(misses);
  }

  private Matrix clean(Rotation rotation, Map<Rotation, Matrix> rotated) {
    return rotated.computeIfAbsent(rotation, observations.clean()::at);
  }
}
