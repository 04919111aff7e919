package org.gfrft.core;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.Vectors;
import org.gfrft.core.input.Summary;
import org.gfrft.core.method.Sampling;
import org.gfrft.core.order.Grid;
import org.gfrft.core.order.OrderChooser;
import org.gfrft.core.theory.TheorySweep.Entry;

/** What {@link Study#explain} found: why an order helps, or does not. */
public final class Explanation {
  private final Matrix signals;
  private final Sampling sampling;
  private final Grid grid;
  private final List<List<Entry>> byOrder;
  private final List<String> notes;

  Explanation(
      Matrix signals, Sampling sampling, Grid grid, List<List<Entry>> byOrder, List<String> notes) {
    this.signals = signals;
    this.sampling = sampling;
    this.grid = grid;
    this.byOrder = byOrder;
    this.notes = notes;
  }

  /** Returns the signals that were explained: normalised, and without noise. */
  public Matrix signals() {
    return signals;
  }

  /** Returns the number of samples, K, which is also the subspace's dimension. */
  public int samples() {
    return sampling.samples();
  }

  /**
   * Returns the sampling filter.
   *
   * @since 1.1
   */
  public Response filter() {
    return sampling.filter();
  }

  /** Returns one signal's terms at each order, ascending. */
  public List<ErrorTerms> terms(int signal) {
    return terms(entries -> List.of(entries.get(signal)));
  }

  private List<ErrorTerms> terms(UnaryOperator<List<Entry>> signals) {
    List<Entry> atOne = signals.apply(byOrder.get(grid.indexOf(1)));
    return IntStream.range(0, grid.size())
        .mapToObj(i -> new ErrorTerms(grid.order(i), signals.apply(byOrder.get(i)), atOne))
        .toList();
  }

  /** Returns the means over all signals at each order, ascending. */
  public List<ErrorTerms> overall() {
    return terms(entries -> entries);
  }

  /** Returns what the user should know about the run, such as where the theorem does not apply. */
  public List<String> notes() {
    return notes;
  }

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() {
    List<ErrorTerms> terms = overall();
    double[] errors = terms.stream().mapToDouble(ErrorTerms::expectedError).toArray();
    int least = OrderChooser.best(grid.orders(), errors, 0);
    return Summary.of(
        "explanation of "
            + Summary.count(signals.rows(), "signal")
            + " at K = "
            + samples()
            + "; expected errors",
        List.of(
            "no samples: " + level(Vectors.squaredNorm(signals.toArray()) / signals.rows()),
            "order 1: " + level(errors[grid.indexOf(1)]),
            "the best order (" + Summary.number(grid.order(least)) + "): " + level(errors[least]),
            "the theorem promises a gain at "
                + terms.stream().filter(ErrorTerms::conditionHolds).count()
                + " of "
                + Summary.count(terms.size(), "order")),
        notes);
  }

  private String level(double sumOfSquares) {
    return Summary.decibels(Decibels.of(sumOfSquares / signals.columns()));
  }
}
