package org.gfrft.core.search;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.method.Draws;
import org.gfrft.core.part.Part;

/** The signals of an experiment as one part sees them, and the way back to the whole's rows. */
final class PartSignals {
  private final Part part;
  private final RunContext runContext;
  private final List<Draws> trials;
  private final Observations observations;

  /** The first row of each of its signals' blocks. */
  private final int[] starts;

  private final int rows;

  /** Its share in a row's mean squared error. */
  private final double weight;

  /**
   * Takes a part's signals, as rows.
   *
   * @param power the whole's mean square, which is all that a prior learns of the true signals
   */
  PartSignals(Part part, Matrix signals, int[] starts, Experiment experiment, double power) {
    this.part = part;
    this.starts = starts;
    rows = experiment.signals().rows();
    weight = (double) part.tile().size() / experiment.signals().columns() / part.band().rows();
    runContext = part.runContext().withSignalEnergy(power * part.variance() * part.tile().size());
    trials = experiment.trials().stream().map(draws -> draws.forPart(part.number())).toList();

    observations =
        Observations.of(
            runContext.operators().transform(),
            signals.transpose(),
            experiment.noise(),
            trials,
            experiment.grid());
  }

  Part part() {
    return part;
  }

  RunContext runContext() {
    return runContext;
  }

  List<Draws> trials() {
    return trials;
  }

  Observations observations() {
    return observations;
  }

  double weight() {
    return weight;
  }

  /** Returns what its errors add to those of the whole's rows. The rows of a block share theirs. */
  Errors inWhole(Errors own) {
    if (weight == 1 && starts.length == rows) {
      return own;
    }
    return own.map(
        errors -> {
          double[] byRow = new double[rows];
          for (int signal = 0; signal < starts.length; signal++) {
            Arrays.fill(
                byRow,
                starts[signal],
                starts[signal] + part.band().rows(),
                weight * errors[signal]);
          }
          return byRow;
        });
  }

  /** Returns which of its signals has a share in a row, if any. */
  OptionalInt signalOf(int row) {
    int found = Arrays.binarySearch(starts, row);
    int signal = found >= 0 ? found : -found - 2;
    return signal >= 0 && row < starts[signal] + part.band().rows()
        ? OptionalInt.of(signal)
        : OptionalInt.empty();
  }

  /** Returns what it adds to the estimate of a row at its tile's nodes, given its own estimates. */
  double[] shareOf(int row, IntFunction<double[]> estimates) {
    OptionalInt signal = signalOf(row);
    return signal.isEmpty()
        ? new double[part.tile().size()]
        : Vectors.scaled(
            estimates.apply(signal.getAsInt()),
            part.band().weight(row - starts[signal.getAsInt()]));
  }
}
