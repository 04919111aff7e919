package org.gfrft.api;

/**
 * The graph fractional Fourier domain of one order a. Order 0 is the node domain and order 1 the
 * ordinary graph Fourier domain.
 */
public interface Domain {
  /** Returns a. */
  double order();

  /** Returns the real rotation F<sup>a</sup>. Its transpose is F<sup>−a</sup>. */
  Operator transform();

  /** Returns diag(r(λ)), the filter as it acts on a spectrum. */
  Operator gains(Response response);

  /** Returns F<sup>−a</sup> diag(r(λ)) F<sup>a</sup>, the filter as it acts on a signal. */
  Operator filter(Response response);

  /**
   * Returns the N×K operator F<sup>−a</sup> diag(r(λ)) Dᵀ, which repeats K numbers along the
   * spectrum and shapes them. Its transpose is the paper's spectral sampler.
   */
  Operator unfolding(Response response, int samples);
}
