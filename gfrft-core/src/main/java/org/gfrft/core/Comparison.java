package org.gfrft.core;

import java.util.Comparator;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.core.input.Summary;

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

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() { // The yardsticks come first, so that no error is shown without them.
    List<Result> shown =
        results.stream()
            .sorted(
                Comparator.comparingInt(Result::samples)
                    .thenComparing(result -> result.kind() != Result.Kind.YARDSTICK))
            .toList();
    return Summary.of(
        "comparison of "
            + Summary.count(signals.rows(), "signal")
            + " at "
            + Summary.count(orders.length, "order")
            + "; the best order is chosen with the true signal in view",
        shown,
        notes);
  }
}
