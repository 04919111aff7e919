package org.gfrft.core.search;

/** One method's mean squared errors at one order, for each trial and signal. */
final class Errors {
  /** Stands for the mean over all signals, wherever a signal's index is asked for. */
  static final int ALL = -1;

  private final double[][] byTrial;
  private final boolean rankDeficient;

  Errors(double[][] byTrial, boolean rankDeficient) {
    this.byTrial = byTrial;
    this.rankDeficient = rankDeficient;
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

  boolean isRankDeficient() {
    return rankDeficient;
  }

  static double average(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
