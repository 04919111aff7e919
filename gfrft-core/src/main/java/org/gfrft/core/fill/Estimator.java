package org.gfrft.core.fill;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;

/** A way to estimate gaps, as the engine sees it: a filler or a prior, at work on series. */
interface Estimator {
  /** Returns its name, as the user would type it. */
  String label();

  /** Returns why it cannot estimate the gaps of these series. */
  default Optional<String> objection(Matrix series) {
    return Optional.empty();
  }

  /**
   * Estimates the gaps of some series, in their layout.
   *
   * @param wanted the steps whose gaps must be estimated; the others may stay NaN
   * @param progress takes the share of the work that is done
   */
  Estimates estimate(Matrix series, int[] wanted, DoubleConsumer progress);

  /** Returns how many steps a self-check may ask for. */
  default int affordableSteps() {
    return Integer.MAX_VALUE;
  }
}
