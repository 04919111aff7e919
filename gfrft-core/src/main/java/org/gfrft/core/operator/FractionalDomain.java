package org.gfrft.core.operator;

import org.gfrft.api.Domain;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;

/** The paper's building blocks at one order. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record FractionalDomain(
    OperatorAlgebra algebra, double order, Operator transform, double[] frequencies)
    implements Domain {
  @Override
  public Operator gains(Response response) {
    return algebra.gains(response, frequencies);
  }

  @Override
  public Operator filter(Response response) {
    return transform.transpose().times(gains(response)).times(transform);
  }

  @Override
  public Operator unfolding(Response response, int samples) {
    return transform.transpose().times(gains(response)).times(algebra.fold(samples).transpose());
  }
}
