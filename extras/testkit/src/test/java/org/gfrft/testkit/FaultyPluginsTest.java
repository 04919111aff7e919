package org.gfrft.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Plugin;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Sampler;
import org.gfrft.api.spi.Setting;
import org.gfrft.api.spi.Transform;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** A contract fails, and says why, when a plugin breaks it. */
class FaultyPluginsTest {
  private abstract static class Faulty implements Plugin {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public String description() {
      return "Breaks a contract";
    }
  }

  private static PriorContract contract(Function<Context, Prior.Prepared> prepare) {
    class FaultyPrior extends Faulty implements Prior {
      @Override
      public Prior.Prepared prepare(Context context) {
        return prepare.apply(context);
      }
    }
    return new PriorContract() {
      @Override
      protected Prior plugin() {
        return new FaultyPrior();
      }
    };
  }

  private static void assertFails(Stream<DynamicTest> tests, String message) {
    assertThatThrownBy(tests.findFirst().orElseThrow().getExecutable()::execute)
        .hasMessageContaining(message);
  }

  private static Recovery scaled(Setting setting, double factor) {
    Recovery right = LowpassPrior.design(setting);
    return new Recovery(right.basis().times(factor), right.correction());
  }

  @Test
  void undeclaredService() {
    assertThatThrownBy(contract(context -> LowpassPrior::design)::isDiscovered)
        .hasMessageContaining("META-INF/services");
  }

  @Test
  void priorThatMissesItsSamples() {
    assertFails(
        contract(context -> setting -> scaled(setting, 1.001)).designsAtEveryOrder(), "S* W H S*");
  }

  @Test
  void priorThatHidesItsNeedOfHistory() {
    PriorContract contract =
        contract(
            context -> {
              if (context.history().isEmpty()) {
                throw new IllegalStateException("no history");
              }
              return LowpassPrior::design;
            });
    assertFails(contract.designsAtEveryOrder(), "no history");
  }

  @Test
  void priorWithState() {
    AtomicInteger calls = new AtomicInteger();
    assertFails(
        contract(context -> setting -> scaled(setting, calls.incrementAndGet())).isRepeatable(),
        "repeated call");
  }

  @Test
  void negativeCovariance() {
    Prior.Prepared negative =
        new Prior.Prepared() {
          @Override
          public Recovery design(Setting setting) {
            return LowpassPrior.design(setting);
          }

          @Override
          public Optional<Operator> covariance(Domain domain) {
            return Optional.of(domain.filter((lambda, max) -> 1 - lambda));
          }
        };
    assertFails(contract(context -> negative).hasValidMoments(), "eigenvalue -");
  }

  @Test
  void baselineThatDividesByZero() {
    class Relative extends Faulty implements Baseline {
      @Override
      public Baseline.Prepared prepare(Baseline.Request request) {
        return samples -> Matrix.of(1, Fixture.NODES, (i, j) -> samples[1] / samples[0]).row(0);
      }
    }
    BaselineContract contract =
        new BaselineContract() {
          @Override
          protected Baseline plugin() {
            return new Relative();
          }
        };
    assertFails(contract.estimatesEveryNode(), "NaN");
  }

  @Test
  void samplerOfTheWrongShape() {
    class Whole extends Faulty implements Sampler {
      @Override
      public Sampler.Prepared prepare(Sampler.Request request) {
        return Domain::transform;
      }
    }
    SamplerContract contract =
        new SamplerContract() {
          @Override
          protected Sampler plugin() {
            return new Whole();
          }
        };
    assertFails(contract.samplesAtEveryOrder(), "shape of S*");
  }

  @Test
  void unsymmetricTransform() {
    class RandomWalk extends Faulty implements Transform {
      @Override
      public Matrix variation(Transform.Request request) {
        return request.graph().adjacency().scaleRows(request.graph().degrees());
      }
    }
    TransformContract contract =
        new TransformContract() {
          @Override
          protected Transform plugin() {
            return new RandomWalk();
          }
        };
    assertFails(contract.givesASymmetricMatrix(), "transpose of L");
  }
}
