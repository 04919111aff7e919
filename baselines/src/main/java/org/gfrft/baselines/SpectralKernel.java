package org.gfrft.baselines;

import java.util.Arrays;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;

/** κ = U diag(gains) Uᵀ, of which only the columns at the sampled nodes S are ever needed. */
final class SpectralKernel {
  private final Matrix modes;
  private final Matrix sampled;
  private final double[] gains;

  /** Takes U and its rows at S. */
  SpectralKernel(Matrix modes, Matrix sampled, double[] gains) {
    this.modes = modes;
    this.sampled = sampled;
    this.gains = gains;
  }

  /** Returns κ[S, S]. */
  Matrix amongSamples(LinearAlgebra algebra) {
    return algebra.gram(
        sampled.scaleColumns(Arrays.stream(gains).map(Math::sqrt).toArray()).transpose());
  }

  /** Returns κ[:, S] α. */
  double[] spread(double[] weights) {
    double[] spectrum = sampled.transpose().times(weights);
    for (int i = 0; i < spectrum.length; i++) {
      spectrum[i] *= gains[i];
    }
    return modes.times(spectrum);
  }
}
