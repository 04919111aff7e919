package org.gfrft.prior.subspace;

import org.gfrft.api.spi.Prior;
import org.gfrft.testkit.PriorContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class Subspace extends PriorContract {
    @Override
    protected Prior plugin() {
      return new SubspacePrior();
    }
  }

  @Nested
  class Bandlimited extends PriorContract {
    @Override
    protected Prior plugin() {
      return new BandlimitedPrior();
    }
  }

  @Nested
  class Pca extends PriorContract {
    @Override
    protected Prior plugin() {
      return new PcaPrior();
    }

    /** With fewer components than samples, it fits them by least squares. */
    @Override
    protected boolean isConsistent() {
      return false;
    }
  }
}
