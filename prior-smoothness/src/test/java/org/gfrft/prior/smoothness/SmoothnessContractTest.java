package org.gfrft.prior.smoothness;

import org.gfrft.api.spi.Prior;
import org.gfrft.testkit.PriorContract;

class SmoothnessContractTest extends PriorContract {
  @Override
  protected Prior plugin() {
    return new SmoothnessPrior();
  }
}
