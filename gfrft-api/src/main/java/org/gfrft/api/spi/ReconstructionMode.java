package org.gfrft.api.spi;

import org.gfrft.api.Recovery;

/** A constraint on the reconstruction operator, which any prior can be put under. */
public interface ReconstructionMode extends Plugin {
  /**
   * Returns whether the mode changes W and H, and so needs a linear prior. One that says no leaves
   * the estimate of a {@link NonlinearPrior} as it is.
   *
   * @since 1.1
   */
  default boolean constrains() {
    return true;
  }

  /** Does the work that all orders share. */
  Prepared prepare(Context context);

  /** A mode on one graph. */
  @FunctionalInterface
  interface Prepared {
    /** Returns the W and H that this mode allows. */
    Recovery constrain(Request request);
  }

  /** A sampling problem together with the prior's answer to it. */
  interface Request extends Setting {
    /** Returns the prior's unconstrained W and H. */
    Recovery unconstrained();
  }
}
