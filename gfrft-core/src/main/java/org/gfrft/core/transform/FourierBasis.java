package org.gfrft.core.transform;

import java.util.Arrays;
import org.gfrft.api.CanonicalBasis;
import org.gfrft.api.Matrix;
import org.gfrft.api.Spectrum;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Norms;

/** Turns any solver's eigenvectors into the one basis U, with det U = +1, that defines F = Uᵀ. */
public final class FourierBasis {
  /** Eigenvalues at most this share of λmax apart count as one. */
  private static final double GROUP = 1e-9;

  private FourierBasis() {}

  /** Returns a fixed vector with no pattern, on which a property of a matrix can be tried. */
  public static double[] probe(int size) {
    double[] probe = new double[size];
    Arrays.setAll(probe, i -> Math.sin(i + 1.0));
    return probe;
  }

  /** Checks that a transform's matrix is symmetric. */
  public static Matrix symmetric(Matrix square) {
    // A probe is enough, and unlike a comparison of all entries it follows the storage.
    double[] probe = probe(square.rows());
    Matrix forth = Matrix.ofRows(square.times(probe));
    Matrix back = Matrix.ofRows(square.transpose().times(probe));
    if (Norms.largestEntry(forth.minus(back)) > GROUP * Norms.largestEntry(forth)) {
      throw new IllegalStateException("L is not symmetric");
    }
    return square;
  }

  /** Returns the canonical spectrum of a symmetric matrix, shifted to start at 0. */
  public static Spectrum of(LinearAlgebra.Eigen eigen, LinearAlgebra algebra) {
    double[] frequencies = eigen.values();
    int size = frequencies.length;
    double lowest = frequencies[0];
    for (int i = 0; i < size; i++) {
      frequencies[i] -= lowest;
    }
    double tolerance = GROUP * frequencies[size - 1];
    double[] modes = new double[size * size];
    for (int start = 0, end; start < size; start = end) {
      end = start + 1;
      while (end < size && frequencies[end] - frequencies[end - 1] <= tolerance) {
        end++;
      }
      double[][] group = new double[end - start][];
      double mean = 0;
      for (int i = start; i < end; i++) {
        group[i - start] = eigen.vectors().column(i);
        mean += frequencies[i] / group.length;
      }
      // The lowest group is 0 exactly, or its rounding would be inverted by someone.
      Arrays.fill(frequencies, start, end, start == 0 ? 0 : mean);
      double[][] canonical = CanonicalBasis.of(group, group.length);
      for (int i = start; i < end; i++) {
        System.arraycopy(canonical[i - start], 0, modes, i * size, size);
      }
    }
    if (algebra.determinantSign(Matrix.wrap(size, size, modes)) < 0) {
      for (int i = modes.length - size; i < modes.length; i++) {
        modes[i] = -modes[i];
      }
    }
    return Spectrum.of(frequencies, Matrix.wrap(size, size, modes).transpose());
  }
}
