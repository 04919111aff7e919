package org.gfrft.prior.stochastic;

import java.util.Map;
import org.gfrft.api.spi.Prior;
import org.gfrft.testkit.PriorContract;
import org.junit.jupiter.api.Nested;

class StochasticContractsTest {
  @Nested
  class Stochastic extends PriorContract {
    @Override
    protected Prior plugin() {
      return new StochasticPrior();
    }
  }

  @Nested
  class Fractional extends PriorContract {
    @Override
    protected Prior plugin() {
      return new StochasticPrior();
    }

    @Override
    protected Map<String, ?> options() {
      return Map.of("domain", "fractional");
    }
  }

  @Nested
  class Learned extends PriorContract {
    @Override
    protected Prior plugin() {
      return new LearnedPrior();
    }
  }
}
