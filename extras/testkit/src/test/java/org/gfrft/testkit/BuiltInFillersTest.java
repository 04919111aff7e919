package org.gfrft.testkit;

import org.gfrft.api.spi.Filler;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Plugins;
import org.junit.jupiter.api.Nested;

/** The built-in fillers, which are tested here because the testkit depends on them through core. */
class BuiltInFillersTest {
  private static Filler installed(String name) {
    return (Filler) Plugins.installed().find(PluginKind.FILLER, name).plugin();
  }

  @Nested
  class InterpolationTest extends FillerContract {
    @Override
    protected Filler plugin() {
      return installed("interpolation");
    }
  }

  @Nested
  class AutoregressionTest extends FillerContract {
    @Override
    protected Filler plugin() {
      return installed("autoregression");
    }
  }

  @Nested
  class CyclesTest extends FillerContract {
    @Override
    protected Filler plugin() {
      return installed("cycles");
    }
  }

  @Nested
  class KrigingTest extends FillerContract {
    @Override
    protected Filler plugin() {
      return installed("kriging");
    }
  }
}
