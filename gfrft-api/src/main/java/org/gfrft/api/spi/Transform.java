package org.gfrft.api.spi;

import java.util.Optional;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;

/** A notion of frequency on a graph, and with it a graph Fourier transform F = Uᵀ. */
public interface Transform extends Plugin {
  /**
   * Returns a symmetric N×N matrix L = U diag(λ) Uᵀ for which xᵀLx grows as x gets rougher. The
   * framework shifts λ to start at 0, makes U canonical and takes the powers of F.
   */
  Matrix variation(Request request);

  /**
   * Returns the transform's own family of orders; by default they are the powers of F, all with the
   * frequencies of L.
   *
   * @param context has the spectrum of {@link #variation} and the powers of its F, and no history
   * @since 1.1
   */
  default Optional<Family> family(Context context) {
    return Optional.empty();
  }

  /**
   * An orthogonal transform and its frequencies for each order from 0. The framework takes the
   * transpose for a negative order, and order 1 for the graph's spectrum.
   *
   * @since 1.1
   */
  interface Family {
    /** Returns the orthogonal N×N operator from a signal to its spectrum. */
    Operator transform(double order);

    /** Returns the frequency of each component: ascending, none below 0, and the last above it. */
    double[] frequencies(double order);
  }

  /** What a transform knows. */
  interface Request {
    /** Returns the graph, with its {@linkplain Graph#arcs arcs} if it is directed. */
    Graph graph();

    /** Returns the user's values for this plugin's options. */
    Options options();

    /**
     * Returns the back end for dense products and factorisations. The framework's requests have
     * one.
     *
     * @since 1.1
     */
    default LinearAlgebra algebra() {
      throw new UnsupportedOperationException("this request has no back end");
    }
  }
}
