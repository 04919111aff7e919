package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Noise;
import org.gfrft.core.order.Grid;
import org.gfrft.core.transform.FractionalTransform;
import org.gfrft.core.transform.OrderSeries;

/** The clean signals, and the noisy ones that each trial samples. All methods share them. */
final class Observations {
  /** Series of signals may take this share of the heap. */
  private static final double HEAP_SHARE = 0.2;

  private final FractionalTransform transform;
  private final boolean bySeries;
  private final RotatedSignals clean;
  private final List<RotatedSignals> noisy = new ArrayList<>();

  private Observations(
      FractionalTransform transform, boolean bySeries, Matrix clean, List<Matrix> noisy) {
    this.transform = transform;
    this.bySeries = bySeries;
    this.clean = new RotatedSignals(transform, clean, bySeries);
    for (Matrix trial : noisy) {
      this.noisy.add(new RotatedSignals(transform, trial, bySeries));
    }
  }

  /** Takes signals as columns. */
  static Observations of(
      FractionalTransform transform, Matrix signals, Noise noise, List<Draws> trials, Grid grid) {
    List<Matrix> noisy =
        noise.atNodes() == 0
            ? List.of()
            : trials.stream().map(draws -> draws.noisy(signals, noise)).toList();
    double copies = (1.0 + noisy.size()) * OrderSeries.TERMS * grid.units();
    double bytes = copies * signals.rows() * signals.columns() * Double.BYTES;
    boolean fits = bytes < HEAP_SHARE * Runtime.getRuntime().maxMemory();
    return new Observations(transform, OrderLoop.isDense(grid) && fits, signals, noisy);
  }

  int count() {
    return clean.columns().columns();
  }

  RotatedSignals clean() {
    return clean;
  }

  RotatedSignals noisy(int trial) {
    return noisy.isEmpty() ? clean : noisy.get(trial);
  }

  /** Returns the deviations from a mean. */
  Observations minus(double[] mean) {
    Matrix means = Matrix.of(mean.length, count(), (node, signal) -> mean[node]);
    List<Matrix> shifted = noisy.stream().map(trial -> trial.columns().minus(means)).toList();
    return new Observations(transform, bySeries, clean.columns().minus(means), shifted);
  }

  /** Returns one signal alone, for a few orders. */
  Observations only(int signal) {
    List<Matrix> picked =
        noisy.stream().map(trial -> trial.columns().selectColumns(signal)).toList();
    return new Observations(transform, false, clean.columns().selectColumns(signal), picked);
  }
}
