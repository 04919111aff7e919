package org.gfrft.core.sampling;

import java.util.stream.IntStream;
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
    Matrix directions = request.algebra().eigen(request.covariance().toMatrix()).vectors();
    int last = directions.columns() - 1;
    int[] leading = IntStream.range(0, request.samples()).map(i -> last - i).toArray();
    Operator sampling = request.operators().dense(directions.selectColumns(leading).transpose());
    return domain -> sampling;
  }
}
