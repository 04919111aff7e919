package org.gfrft.core.sampling;

import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.Sampler;

/** Projects on the covariance's K leading eigenvectors: the best linear K numbers under it. */
public final class PrincipalSampler implements Sampler {
  @Override
  public String name() {
    return "principal";
  }

  @Override
  public String description() {
    return "Projects on the K leading directions of the covariance";
  }

  @Override
  public Prepared prepare(Request request) {
    Matrix directions =
        request.algebra().eigen(request.covariance().toMatrix()).leadingVectors(request.samples());
    Operator sampling = request.operators().dense(directions.transpose());
    return domain -> sampling;
  }
}
