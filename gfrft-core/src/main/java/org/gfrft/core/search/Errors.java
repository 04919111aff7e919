package org.gfrft.core.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.Vectors;
import org.gfrft.core.operator.Accuracy;

/** One method's mean squared errors at one order, for each trial and signal. */
final class Errors {
  /** Stands for the mean over all signals, wherever a signal's index is asked for. */
  static final int ALL = -1;

  private final double[][] byTrial;
  private final Accuracy accuracy;

  Errors(double[][] byTrial, Accuracy accuracy) {
    this.byTrial = byTrial;
    this.accuracy = accuracy;
  }

  /** Returns a signal's error in each trial. */
  double[] trials(int signal) {
    double[] errors = new double[byTrial.length];
    for (int trial = 0; trial < errors.length; trial++) {
      errors[trial] = signal == ALL ? average(byTrial[trial]) : byTrial[trial][signal];
    }
    return errors;
  }

  /** Returns a signal's error, averaged over the trials. */
  double mean(int signal) {
    return average(trials(signal));
  }

  int signals() {
    return byTrial[0].length;
  }

  Accuracy accuracy() {
    return accuracy;
  }

  /** Returns these errors with each trial's changed by a rule. */
  Errors map(UnaryOperator<double[]> rule) {
    return new Errors(Arrays.stream(byTrial).map(rule).toArray(double[][]::new), accuracy);
  }

  Errors plus(Errors other) {
    double[][] sums = new double[byTrial.length][];
    for (int trial = 0; trial < sums.length; trial++) {
      sums[trial] = byTrial[trial].clone();
      Vectors.addMultiple(sums[trial], 1, other.byTrial[trial]);
    }
    return new Errors(sums, accuracy.and(other.accuracy));
  }

  /** Returns for each signal its errors from one of several. */
  static Errors picked(int signals, IntFunction<Errors> source) {
    List<Errors> sources = IntStream.range(0, signals).mapToObj(source).toList();
    double[][] byTrial = new double[sources.get(0).byTrial.length][signals];
    for (int trial = 0; trial < byTrial.length; trial++) {
      for (int signal = 0; signal < signals; signal++) {
        byTrial[trial][signal] = sources.get(signal).byTrial[trial][signal];
      }
    }
    return new Errors(byTrial, Accuracy.FULL);
  }

  private static double average(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
