package org.gfrft.api.spi;

import java.util.Optional;
import org.gfrft.api.Domain;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;

/**
 * An assumption about signals, and the reconstruction that is best under it. A prior written with
 * {@link Operator}s works with every sampler and mode.
 */
public interface Prior extends Plugin {
  /** Returns whether the prior is of no use without {@link Context#history}. */
  default boolean needsHistory() {
    return false;
  }

  /**
   * Returns whether a study that names no priors runs this one. A slow or special one says no.
   *
   * @since 1.1
   */
  default boolean runsByDefault() {
    return true;
  }

  /** Does the work that all orders share, such as learning from history. */
  Prepared prepare(Context context);

  /** A prior on one graph. */
  @FunctionalInterface
  interface Prepared {
    /** Returns the unconstrained W and H. */
    Recovery design(Setting setting);

    /** Returns the signals' mean m, if known. The estimate is then m + W H (y − S*m). */
    default Optional<double[]> mean() {
      return Optional.empty();
    }

    /**
     * Returns the signals' N×N covariance Γ at an order, if the prior has one. Standard deviations
     * and the choice of nodes come from it.
     */
    default Optional<Operator> covariance(Domain domain) {
      return Optional.empty();
    }

    /**
     * Returns whether the covariance comes from data. One made from the graph alone does not know
     * which nodes vary most, so the choice of nodes uses only its correlations.
     */
    default boolean isEmpirical() {
      return false;
    }
  }
}
