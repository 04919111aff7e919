package org.example.matern;

import org.gfrft.api.spi.Prior;
import org.gfrft.testkit.PriorContract;

class MaternPriorTest extends PriorContract {
  @Override
  protected Prior plugin() {
    return new MaternPrior();
  }
}
