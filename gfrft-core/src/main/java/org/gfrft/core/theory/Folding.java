package org.gfrft.core.theory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gfrft.api.CanonicalBasis;
import org.gfrft.api.Vectors;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.method.Noise;

/**
 * The spectral sampler as the order-a domain sees it: component i, times its gain, lands in bin i
 * mod K. Bins do not mix, so every term of the theorem has a closed form that costs O(N).
 */
public final class Folding {
  /** A bin whose gain is this small beside the largest counts as empty, as in a pseudo-inverse. */
  private static final double CUTOFF = 1e-15;

  private final double[] gains;
  private final int bins;
  private final Noise noise;

  /**
   * The terms for one spectrum and subspace, with A = S*U.
   *
   * @param energy ‖x‖²
   * @param residual ‖r‖², the energy outside the subspace
   * @param leakage τ = ‖A†S*(I − P)‖₂
   * @param noise ν = tr(A†ΓηA†ᵀ)
   * @param expectedError E‖x − x̃‖² of the least-squares estimate, exactly
   * @param fullRank whether A has full rank, as the theorem assumes
   */
  public record Terms(
      double energy,
      double residual,
      double leakage,
      double noise,
      double expectedError,
      boolean fullRank) {
    /** Joins two tiles. The norm of a block-diagonal matrix is that of its largest block. */
    Terms plus(Terms other) {
      return new Terms(
          energy + other.energy,
          residual + other.residual,
          Math.max(leakage, other.leakage),
          noise + other.noise,
          expectedError + other.expectedError,
          fullRank && other.fullRank);
    }
  }

  public Folding(double[] gains, int bins, Noise noise) {
    this.gains = gains;
    this.bins = bins;
    this.noise = noise;
  }

  /** Returns the largest component of each bin. */
  public int[] largestInEachBin(double[] spectrum) {
    int[] chosen = new int[bins];
    for (int bin = 0; bin < bins; bin++) {
      double[] members = new double[(spectrum.length - bin + bins - 1) / bins];
      for (int i = 0; i < members.length; i++) {
        members[i] = spectrum[bin + i * bins];
      }
      chosen[bin] = bin + bins * CanonicalBasis.pivot(members);
    }
    return chosen;
  }

  /** Returns the K lowest components. */
  public int[] lowest() {
    return IntStream.range(0, bins).toArray();
  }

  /** Returns the K largest components. */
  public int[] largest(double[] spectrum) {
    return IntStream.range(0, spectrum.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -Math.abs(spectrum[i])))
        .limit(bins)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  public Terms terms(double[] spectrum, int[] chosen) {
    if (bins == 0) {
      double energy = Vectors.squaredNorm(spectrum);
      return new Terms(energy, energy, 0, 0, energy, true);
    }
    boolean[] inside = new boolean[spectrum.length];
    Arrays.stream(chosen).forEach(i -> inside[i] = true);
    double[] kept = new double[bins];
    double[] outside = new double[bins];
    double[] samples = new double[bins];
    double residual = 0;
    for (int i = 0; i < spectrum.length; i++) {
      double[] squaredGains = inside[i] ? kept : outside;
      squaredGains[i % bins] += gains[i] * gains[i];
      samples[i % bins] += gains[i] * spectrum[i];
      residual += inside[i] ? 0 : spectrum[i] * spectrum[i];
    }
    double floor = Math.pow(CUTOFF * Norms.largestEntry(gains), 2);
    double leakage = 0;
    double amplified = 0;
    int rank = 0;
    for (int bin = 0; bin < bins; bin++) {
      if (kept[bin] > floor) {
        rank++;
        leakage = Math.max(leakage, Math.sqrt(outside[bin] / kept[bin]));
        amplified += sampleVariance(kept[bin] + outside[bin]) / kept[bin];
      }
    }
    double bias = 0;
    for (int i : chosen) {
      double estimate = kept[i % bins] > floor ? gains[i] * samples[i % bins] / kept[i % bins] : 0;
      bias += (spectrum[i] - estimate) * (spectrum[i] - estimate);
    }
    return new Terms(
        Vectors.squaredNorm(spectrum),
        residual,
        leakage,
        amplified,
        residual + bias + amplified,
        rank == bins);
  }

  private double sampleVariance(double squaredGains) {
    return noise.onSamples() * noise.onSamples() + noise.atNodes() * noise.atNodes() * squaredGains;
  }
}
