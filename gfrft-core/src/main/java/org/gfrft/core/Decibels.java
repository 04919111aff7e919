package org.gfrft.core;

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
}
