package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Pipeline;
import org.gfrft.core.operator.Chain;

/** Samples, reconstructs and scores the signals under one pipeline, at any order. */
final class Scorer {
  private record Trial(Pipeline pipeline, Matrix sampleNoise) {}

  private record Turned(Signals signals, double order) {}

  private final Observations observations;
  private final List<Trial> trials;

  private Scorer(Observations observations, List<Trial> trials) {
    this.observations = observations;
    this.trials = trials;
  }

  /** Takes a pipeline of the first trial, and observations from which any mean is removed. */
  static Scorer of(Pipeline pipeline, Observations observations, List<Draws> draws) {
    List<Trial> trials = new ArrayList<>();
    for (Draws trial : draws) {
      trials.add(
          new Trial(
              trials.isEmpty() ? pipeline : pipeline.redrawn(trial),
              trial.sampleNoise(pipeline.sampling(), observations.count())));
    }
    return new Scorer(observations, trials);
  }

  /** Returns the scorer of one signal alone. */
  Scorer only(int signal) {
    List<Trial> picked =
        trials.stream()
            .map(trial -> new Trial(trial.pipeline(), trial.sampleNoise().selectColumns(signal)))
            .toList();
    return new Scorer(observations.only(signal), picked);
  }

  /** Returns each mode's errors. */
  List<Errors> at(double order) {
    Pipeline pipeline = trials.get(0).pipeline();
    Pipeline.Design design = pipeline.design(order);
    int modes = design.decoders().size();
    double[][][] errors = new double[modes][trials.size()][];
    boolean[] deficient = new boolean[modes];
    Map<Turned, Matrix> turned = new HashMap<>();
    for (int trial = 0; trial < trials.size(); trial++) {
      boolean redrawn = !trials.get(trial).pipeline().equals(pipeline);
      if (trial > 0 && !redrawn && !pipeline.sampling().noise().isPresent()) {
        for (double[][] mode : errors) {
          mode[trial] = mode[0];
        }
        continue;
      }
      Pipeline.Design current = redrawn ? trials.get(trial).pipeline().design(order) : design;
      Matrix samples = sample(current.encoder(), trial, turned);
      for (int mode = 0; mode < modes; mode++) {
        Chain decoder = current.decoders().get(mode);
        errors[mode][trial] = score(decoder, samples, turned);
        deficient[mode] |= decoder.isRankDeficient();
      }
    }
    return IntStream.range(0, modes).mapToObj(m -> new Errors(errors[m], deficient[m])).toList();
  }

  /** Returns the first trial's estimates, as columns, without the prior's mean. */
  Matrix estimates(int mode, double order) {
    Pipeline.Design design = trials.get(0).pipeline().design(order);
    return design.decoders().get(mode).apply(sample(design.encoder(), 0, new HashMap<>()));
  }

  /** The encoder's own rotation is taken from the signals, which know all their orders. */
  private Matrix sample(Chain encoder, int trial, Map<Turned, Matrix> turned) {
    double order = encoder.trailingOrder();
    Signals noisy = observations.noisy(trial);
    Matrix spectra =
        noisy.equals(observations.clean()) ? turn(noisy, order, turned) : noisy.at(order);
    return encoder.rotated(0, -order).apply(spectra).plus(trials.get(trial).sampleNoise());
  }

  /** ‖x − F^−b z‖ = ‖F^b x − z‖, so the decoder's last rotation is never applied. */
  private double[] score(Chain decoder, Matrix samples, Map<Turned, Matrix> turned) {
    double order = -decoder.leadingOrder();
    Matrix estimates = decoder.rotated(order, 0).apply(samples);
    double[] errors =
        Norms.columnMeanSquares(estimates.minus(turn(observations.clean(), order, turned)));
    if (!Double.isFinite(Norms.largestEntry(errors))) {
      throw new BadInputException(
          "the error of "
              + trials.get(0).pipeline().prior().label()
              + " overflows: rescale the signals or the matrices given");
    }
    return errors;
  }

  private static Matrix turn(Signals signals, double order, Map<Turned, Matrix> turned) {
    return turned.computeIfAbsent(new Turned(signals, order + 0.0), key -> signals.at(order));
  }
}
