package org.gfrft.core;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gfrft.core.input.Summary;
import org.gfrft.core.theory.TheorySweep.Entry;

/**
 * The terms of the paper's section IV at one order, for one signal or as means over several. P
 * projects on the subspace U, r = (I − P)x and A = S*U. Energies are sums over all nodes.
 */
public final class ErrorTerms {
  private final double order;
  private final List<Entry> entries;
  private final List<Entry> atOrderOne;

  ErrorTerms(double order, List<Entry> entries, List<Entry> atOrderOne) {
    this.order = order;
    this.entries = entries;
    this.atOrderOne = atOrderOne;
  }

  /** Returns the order a. */
  public double order() {
    return order;
  }

  /** Returns ρ = ‖Px‖²/‖x‖², or 1 for a signal that is zero. */
  public double concentration() {
    double energy = mean(entries, entry -> entry.terms().energy());
    return energy == 0 ? 1 : 1 - residual() / energy;
  }

  /** Returns ‖r‖². */
  public double residual() {
    return mean(entries, entry -> entry.terms().residual());
  }

  /** Returns τ = ‖A†S*(I − P)‖₂. */
  public double leakage() {
    return mean(entries, entry -> entry.terms().leakage());
  }

  /** Returns ν = tr(A†Γ<sub>η</sub>A†ᵀ), which is σ²‖A†‖²_F for noise on the samples. */
  public double noise() {
    return mean(entries, entry -> entry.terms().noise());
  }

  /** Returns (1 + τ²)‖r‖² + ν, which bounds the expected error where the theorem applies. */
  public double bound() {
    return residual()
        + mean(entries, entry -> Math.pow(entry.terms().leakage(), 2) * entry.terms().residual())
        + noise();
  }

  /** Returns E‖x − UA†y‖², exactly. */
  public double expectedError() {
    return mean(entries, entry -> entry.terms().expectedError());
  }

  /** Returns whether A has full rank, as the theorem assumes. */
  public boolean theoremApplies() {
    return entries.stream().allMatch(entry -> entry.terms().fullRank());
  }

  /**
   * Returns whether the theorem applies and the bound is below the residual at order 1, by more
   * than rounding. The order then beats order 1 on average.
   */
  public boolean conditionHolds() {
    double rounding = 1e-12 * mean(entries, entry -> entry.terms().energy());
    return theoremApplies()
        && bound() + rounding < mean(atOrderOne, entry -> entry.terms().residual());
  }

  /** Returns tr[(I − P)Γ]: the residual to expect from signals with the prior's covariance. */
  public double expectedResidual() {
    return mean(entries, Entry::expectedResidual);
  }

  /**
   * Returns the largest cosine between the samples of two spikes, or of two Fourier modes. At 1, as
   * at the orders 0 and 1, some cannot be told apart, and a sparse prior cannot find them.
   *
   * @since 1.1
   */
  public double coherence() {
    return entries.get(0).coherence();
  }

  private static double mean(List<Entry> entries, ToDoubleFunction<Entry> term) {
    return entries.stream().mapToDouble(term).average().orElseThrow();
  }

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() {
    return "order %s: expected error %s, %s, residual %s, leakage %s"
        .formatted(
            Summary.number(order),
            Summary.number(expectedError()),
            theoremApplies() ? "bound " + Summary.number(bound()) : "no bound",
            Summary.number(residual()),
            Summary.number(leakage()));
  }
}
