package org.gfrft.core.sampling;

import org.gfrft.api.spi.Sampler;

/** The paper's sampler: S* = D diag(g) F^a. */
public final class SpectralSampler implements Sampler {
  @Override
  public String name() {
    return "spectral";
  }

  @Override
  public String description() {
    return "Filters the fractional spectrum and folds it into K numbers";
  }

  @Override
  public Prepared prepare(Request request) {
    return domain -> domain.unfolding(request.filter(), request.samples()).transpose();
  }
}
