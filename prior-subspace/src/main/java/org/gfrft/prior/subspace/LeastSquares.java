package org.gfrft.prior.subspace;

import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.spi.Setting;

/** Recovery inside the span of M, which all subspace priors share. */
final class LeastSquares {
  private LeastSquares() {}

  /** Returns W = M and H = (S*M)†. */
  static Recovery within(Operator generator, Setting setting) {
    return new Recovery(generator, setting.sampling().times(generator).pseudoInverse());
  }
}
