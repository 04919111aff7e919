package org.gfrft.core;

import org.gfrft.core.input.Summary;

/**
 * An error or a gain in decibels. An error is 10·log₁₀(‖x − x̃‖²/N), averaged over signals and
 * trials before the logarithm, and is −∞ where the reconstruction is exact.
 *
 * @param value the level
 * @param margin half the width of its 95% interval over the trials; 0 for a single trial
 */
public record Decibels(double value, double margin) {
  static double of(double meanSquare) {
    return 10 * Math.log10(meanSquare);
  }

  /** Returns the level with two decimals, such as {@code -26.02 dB ± 0.10 dB}. */
  @Override
  public String toString() {
    return Summary.decibels(value) + (margin > 0 ? " ± " + Summary.decibels(margin) : "");
  }
}
