package org.gfrft.baselines;

import org.gfrft.api.spi.Baseline;
import org.gfrft.testkit.BaselineContract;
import org.junit.jupiter.api.Nested;

class BaselineContractsTest {
  @Nested
  class BlGft extends BaselineContract {
    @Override
    protected Baseline plugin() {
      return new BandlimitedGft();
    }
  }

  @Nested
  class LaplacianTikhonov extends BaselineContract {
    @Override
    protected Baseline plugin() {
      return new Tikhonov();
    }
  }

  @Nested
  class Krr extends BaselineContract {
    @Override
    protected Baseline plugin() {
      return new KernelRidge();
    }
  }
}
