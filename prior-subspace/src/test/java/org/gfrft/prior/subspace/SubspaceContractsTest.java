package org.gfrft.prior.subspace;

import java.util.Map;
import org.gfrft.api.spi.Prior;
import org.gfrft.testkit.PriorContract;
import org.junit.jupiter.api.Nested;

class SubspaceContractsTest {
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

  @Nested
  class ModesAndSpikes extends PriorContract {
    @Override
    protected Prior plugin() {
      return new SparsePrior();
    }
  }

  @Nested
  class ModesAlone extends PriorContract {
    @Override
    protected Prior plugin() {
      return new SparsePrior();
    }

    @Override
    protected Map<String, ?> options() {
      return Map.of("atoms", "modes");
    }
  }
}
