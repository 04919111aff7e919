package org.gfrft.core.fill;

import java.util.function.DoubleConsumer;
import org.gfrft.api.Matrix;

/** A way to estimate gaps. */
interface Estimator {
  /**
   * Learns from the series and estimates their gaps.
   *
   * @param wanted the steps whose gaps must be estimated; the others may stay NaN
   * @param progress takes the share of the work that is done
   */
  Completion estimate(Matrix series, int[] wanted, DoubleConsumer progress);

  /** Returns how many steps a self-check may ask for. */
  default int affordableSteps() {
    return Integer.MAX_VALUE;
  }
}
