package org.gfrft.core.operator;

import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;

/** The paper's building blocks at one order. */
record FractionalDomain(OperatorAlgebra algebra, double order) implements Domain {
  FractionalDomain {
    if (!Double.isFinite(order)) {
      throw new BadInputException("an order is a finite number, not " + order);
    }
  }

  @Override
  public Operator transform() {
    return algebra.rotation(order);
  }

  @Override
  public Operator gains(Response response) {
    return algebra.diagonal(algebra.transform().spectrum().gains(response));
  }

  @Override
  public Operator filter(Response response) {
    return transform().transpose().times(gains(response)).times(transform());
  }

  @Override
  public Operator unfolding(Response response, int samples) {
    return transform().transpose().times(gains(response)).times(algebra.fold(samples).transpose());
  }
}
