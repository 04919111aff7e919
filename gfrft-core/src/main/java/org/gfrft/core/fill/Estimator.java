package org.gfrft.core.fill;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;

/** A way to estimate gaps, as the engine sees it: a filler, a filler's stored form, or a prior. */
public interface Estimator {
  /** Returns its name, as the user would type it. */
  String label();

  /** Returns why it cannot estimate the gaps of these series. */
  default Optional<String> objection(Matrix series) {
    return Optional.empty();
  }

  /**
   * Learns from some series. Only a stored form can then estimate other series than these.
   *
   * @param isTrial whether readings are hidden, so that notes would only confuse
   * @param progress takes the share of the work that is done
   */
  Learned learn(Matrix series, boolean isTrial, DoubleConsumer progress);

  /** An estimator that has learned. */
  @FunctionalInterface
  interface Learned {
    /** Returns estimates in the layout of the stretch's series. Only the wanted steps count. */
    Estimates estimate(Stretch stretch);

    /** Returns how many steps to either side of the wanted ones it uses. */
    default int context() {
      return Integer.MAX_VALUE;
    }

    /** Returns what a stored form has learned. */
    default Map<String, Matrix> arrays() {
      return Map.of();
    }
  }
}
