package org.gfrft.api.spi;

import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;

/** A notion of frequency on a graph, and with it a graph Fourier transform F = Uᵀ. */
public interface Transform extends Plugin {
  /**
   * Returns a symmetric N×N matrix L = U diag(λ) Uᵀ for which xᵀLx grows as x gets rougher. The
   * framework shifts λ to start at 0, makes U canonical and takes the powers of F.
   */
  Matrix variation(Request request);

  /** What a transform knows. */
  interface Request {
    /** Returns the graph. */
    Graph graph();

    /** Returns the user's values for this plugin's options. */
    Options options();
  }
}
