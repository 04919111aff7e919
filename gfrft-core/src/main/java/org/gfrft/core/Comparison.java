package org.gfrft.core;

import java.util.List;
import org.gfrft.api.Matrix;

/** What {@link Study#compare} found. */
public final class Comparison {
  private final Matrix signals;
  private final double[] orders;
  private final int trials;
  private final List<Result> results;
  private final List<String> notes;

  Comparison(
      Matrix signals, double[] orders, int trials, List<Result> results, List<String> notes) {
    this.signals = signals;
    this.orders = orders;
    this.trials = trials;
    this.results = results;
    this.notes = notes;
  }

  /** Returns the signals that errors are measured against: normalised, and without noise. */
  public Matrix signals() {
    return signals;
  }

  /** Returns the orders that were tried, ascending. */
  public double[] orders() {
    return orders.clone();
  }

  /** Returns the number of trials behind each error. */
  public int trials() {
    return trials;
  }

  /** Returns, for each K: the methods under each filter, the baselines, and the yardsticks. */
  public List<Result> results() {
    return results;
  }

  /** Returns what the user should know about the run, such as a rank-deficient method. */
  public List<String> notes() {
    return notes;
  }
}
