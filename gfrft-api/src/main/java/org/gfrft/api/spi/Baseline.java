package org.gfrft.api.spi;

/** A method to compare with: it sees the values at K nodes and has no order. */
public interface Baseline extends Plugin {
  /** Does the work that all signals share. */
  Prepared prepare(Request request);

  /** A baseline for one graph and one set of nodes. */
  @FunctionalInterface
  interface Prepared {
    /** Returns the value at all N nodes, from the values at {@link Request#nodes} alone. */
    double[] estimate(double[] samples);
  }

  /** What a baseline knows. */
  interface Request extends Context {
    /** Returns the K distinct nodes that are read. */
    int[] nodes();
  }
}
