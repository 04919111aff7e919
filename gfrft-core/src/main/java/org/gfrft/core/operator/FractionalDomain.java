package org.gfrft.core.operator;

import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;

/**
 * The paper's building blocks at one order.
 *
 * @param frequencies a single row
 */
record FractionalDomain(
    OperatorAlgebra algebra, double order, Operator transform, Matrix frequencies)
    implements Domain {
  @Override
  public Operator gains(Response response) {
    double[] gains = frequencies.row(0);
    double top = gains[gains.length - 1];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = response.at(gains[i], top);
    }
    return algebra.diagonal(gains);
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
