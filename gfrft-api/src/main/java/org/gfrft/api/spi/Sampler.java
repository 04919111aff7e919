package org.gfrft.api.spi;

import java.util.Optional;
import org.gfrft.api.Domain;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;

/** A way to reduce a signal to K numbers. */
public interface Sampler extends Plugin {
  /** Does the work that all orders share, such as choosing nodes. */
  Prepared prepare(Request request);

  /** A sampler for one graph, prior and K. */
  @FunctionalInterface
  interface Prepared {
    /** Returns the K×N sampling operator S* at an order. */
    Operator sampling(Domain domain);

    /** Returns the node behind each sample, if the samples are plain readings. */
    default Optional<int[]> nodes() {
      return Optional.empty();
    }
  }

  /** What a sampler knows. */
  interface Request extends Context {
    /** Returns the number of samples, K. */
    int samples();

    /** Returns the sampling filter g. */
    Response filter();

    /**
     * Returns the best covariance at hand: the prior's at order 1, else the history's, else a
     * low-pass one from the graph alone.
     */
    Operator covariance();

    /** Returns whether {@link #covariance} comes from data, not from the graph alone. */
    boolean isEmpirical();

    /** Returns the K nodes that the user named, if any. */
    Optional<int[]> givenNodes();

    /** Returns the K nodes that the baselines see in this trial. */
    int[] drawnNodes();
  }
}
