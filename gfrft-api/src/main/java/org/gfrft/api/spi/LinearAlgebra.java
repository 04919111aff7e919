package org.gfrft.api.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.CanonicalBasis;
import org.gfrft.api.Matrix;

/** A back end for dense products and factorisations. Several threads may call it at once. */
public interface LinearAlgebra extends Plugin {
  /**
   * Returns the number of nodes from which this back end repays its start-up. Unless the user
   * chooses, a graph gets the working back end with the highest threshold that it reaches.
   */
  default int threshold() {
    return 0;
  }

  /**
   * Loads what the back end needs. It is called before any arithmetic, and may be called again.
   *
   * @throws IllegalStateException with the reason, if the back end cannot run on this machine
   */
  default void load() {}

  /**
   * Runs a job that calls this back end from one thread for each core. A back end with threads of
   * its own should leave them idle meanwhile.
   */
  default void shareCores(Runnable job) {
    job.run();
  }

  /**
   * Returns how many threads one computation may use, this back end's own included.
   *
   * @since 1.1
   */
  default int threads() {
    return Runtime.getRuntime().availableProcessors();
  }

  /**
   * Returns this back end held to so many threads. One that starts none need not override this.
   *
   * @since 1.1
   */
  default LinearAlgebra withThreads(int threads) {
    return this;
  }

  /** Returns the product AB. */
  Matrix multiply(Matrix left, Matrix right);

  /**
   * Returns AᵀA. A back end may save half of the work, since the result is symmetric.
   *
   * @since 1.1
   */
  default Matrix gram(Matrix matrix) {
    return multiply(matrix.transpose(), matrix);
  }

  /** Returns A = V diag(λ) Vᵀ for a symmetric A. */
  Eigen eigen(Matrix symmetric);

  /** Returns the thin singular value decomposition A = U diag(σ) Vᵀ. */
  Svd svd(Matrix matrix);

  /**
   * Returns X with AX = B, by LU with pivoting. It is empty if A is found singular; a nearly
   * singular A may instead give large entries.
   */
  Optional<Matrix> solve(Matrix square, Matrix rightSides);

  /**
   * Returns A⁻¹, under the rules of {@link #solve}.
   *
   * @since 1.1
   */
  default Optional<Matrix> inverseOf(Matrix square) {
    return solve(square, Matrix.of(square.rows(), square.rows(), (i, j) -> i == j ? 1 : 0));
  }

  /** Returns the sign of det A: −1, 0 or 1. */
  int determinantSign(Matrix square);

  /** An eigendecomposition of a symmetric matrix. */
  final class Eigen {
    private final double[] values;
    private final Matrix vectors;

    /** Takes ascending eigenvalues and one orthonormal column for each. */
    public Eigen(double[] values, Matrix vectors) {
      this.values = values.clone();
      this.vectors = vectors;
    }

    /** Returns the eigenvalues, ascending. */
    public double[] values() {
      return values.clone();
    }

    /**
     * Returns the eigenvectors, as columns. Their signs, and their directions where an eigenvalue
     * repeats, differ between back ends.
     */
    public Matrix vectors() {
      return vectors;
    }

    /**
     * Returns the eigenvectors of so many of the largest eigenvalues, the largest first, as
     * columns. They are the same on every back end: eigenvalues that agree to nine digits, or to
     * rounding beside the largest, share their {@link CanonicalBasis}.
     *
     * @since 1.2
     */
    public Matrix leadingVectors(int count) {
      Objects.checkIndex(count, values.length + 1);
      double rounding = 1e-13 * Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
      List<double[]> leading = new ArrayList<>();
      for (int end = values.length, start; leading.size() < count; end = start) {
        start = end - 1;
        while (start > 0
            && values[start] - values[start - 1] <= 1e-9 * Math.abs(values[start]) + rounding) {
          start--;
        }
        double[][] group =
            IntStream.range(start, end).mapToObj(vectors::column).toArray(double[][]::new);
        Collections.addAll(
            leading, CanonicalBasis.of(group, Math.min(group.length, count - leading.size())));
      }
      return Matrix.of(count, vectors.rows(), (k, i) -> leading.get(k)[i]).transpose();
    }
  }

  /** A thin singular value decomposition. */
  final class Svd {
    private final Matrix left;
    private final double[] values;
    private final Matrix right;

    /** Takes descending singular values, and one column of U and of V for each. */
    public Svd(Matrix left, double[] values, Matrix right) {
      this.left = left;
      this.values = values.clone();
      this.right = right;
    }

    /** Returns U. */
    public Matrix left() {
      return left;
    }

    /** Returns the singular values, descending. */
    public double[] values() {
      return values.clone();
    }

    /** Returns V. */
    public Matrix right() {
      return right;
    }
  }
}
