package org.gfrft.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Plugins;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** The built-in fillers, which are tested here because the testkit depends on them through core. */
class BuiltInFillersTest {
  private static Filler installed(String name) {
    return (Filler) Plugins.installed().find(PluginKind.FILLER, name).plugin();
  }

  private abstract static class Invariant extends FillerContract {
    @Override
    protected boolean isInvariant() {
      return true;
    }
  }

  /** Fills a gap with its row's mean, which mixes the sensors' units. */
  private static final class RowMeans implements Filler {
    @Override
    public String name() {
      return "row-means";
    }

    @Override
    public String description() {
      return "A filler for tests";
    }

    @Override
    public Estimates fill(Request request) {
      Matrix table = request.table();
      return new Estimates(
          Matrix.of(table.rows(), table.columns(), (t, i) -> Vectors.mean(table.row(t))),
          Matrix.of(table.rows(), table.columns(), (t, i) -> 1));
    }
  }

  @Test
  void aFillerThatMakesNoSuchPromiseIsNotHeldToIt() {
    class Plain extends FillerContract {
      @Override
      protected Filler plugin() {
        return new RowMeans();
      }
    }

    assertThat(new Plain().keepsItsInvariances()).isEmpty();
  }

  @Test
  void aFillerThatMixesUnitsBreaksThePromiseOfInvariance() {
    class Boastful extends Invariant {
      @Override
      protected Filler plugin() {
        return new RowMeans();
      }
    }

    assertThatThrownBy(
            new Boastful().keepsItsInvariances().findFirst().orElseThrow().getExecutable()::execute)
        .hasMessageContaining("another unit");
  }

  @Nested
  class InterpolationTest extends Invariant {
    @Override
    protected Filler plugin() {
      return installed("interpolation");
    }
  }

  @Nested
  class AutoregressionTest extends Invariant {
    @Override
    protected Filler plugin() {
      return installed("autoregression");
    }
  }

  @Nested
  class CyclesTest extends Invariant {
    @Override
    protected Filler plugin() {
      return installed("cycles");
    }
  }

  @Nested
  class KrigingTest extends Invariant {
    @Override
    protected Filler plugin() {
      return installed("kriging");
    }
  }
}
