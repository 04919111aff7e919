package org.gfrft.app.command;

import org.jspecify.annotations.Nullable;

/** The prior of the commands that take just one. Both defaults have a covariance. */
final class DefaultPrior {
  private DefaultPrior() {}

  static String or(@Nullable String chosen, boolean hasHistory) {
    return chosen != null ? chosen : hasHistory ? "learned" : "stochastic";
  }
}
