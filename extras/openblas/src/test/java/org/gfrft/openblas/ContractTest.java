package org.gfrft.openblas;

import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.testkit.LinearAlgebraContract;

class ContractTest extends LinearAlgebraContract {
  @Override
  protected LinearAlgebra plugin() {
    return new OpenBlas();
  }
}
