package org.gfrft.api;

/** A graph's frequencies λ and its Fourier basis U, with L = U diag(λ) Uᵀ. */
public final class Spectrum {
  private final double[] frequencies;
  private final Matrix basis;

  private Spectrum(double[] frequencies, Matrix basis) {
    this.frequencies = frequencies;
    this.basis = basis;
  }

  /** Returns the spectrum with the given ascending frequencies and one column of U for each. */
  public static Spectrum of(double[] frequencies, Matrix basis) {
    if (basis.columns() != frequencies.length) {
      throw new IllegalArgumentException(frequencies.length + " frequencies for a " + basis);
    }
    return new Spectrum(frequencies.clone(), basis);
  }

  /** Returns the frequencies, ascending from 0. Repeated ones are exactly equal. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** Returns the orthogonal matrix U, whose columns are the Fourier modes. */
  public Matrix basis() {
    return basis;
  }

  /** Returns a response's gain at each frequency. */
  public double[] gains(Response response) {
    double[] gains = new double[frequencies.length];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = response.at(frequencies[i], frequencies[gains.length - 1]);
    }
    return gains;
  }

  @Override
  public String toString() {
    return "spectrum of " + frequencies.length + " frequencies";
  }
}
