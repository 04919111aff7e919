package org.gfrft.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gfrft.api.Decoder;
import org.gfrft.api.Domain;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.NonlinearPrior;
import org.gfrft.api.spi.Plugin;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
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

  private static PriorContract decoding(Function<Setting, Decoder> decoder) {
    class FaultyDecoder extends Faulty implements NonlinearPrior {
      @Override
      public NonlinearPrior.Prepared prepare(Context context) {
        return decoder::apply;
      }
    }
    return new PriorContract() {
      @Override
      protected Prior plugin() {
        return new FaultyDecoder();
      }
    };
  }

  @Test
  void decoderThatMissesItsSamples() {
    assertFails(
        decoding(setting -> scaled(setting, 1.001).decoder()::apply).designsAtEveryOrder(), "S*x̃");
  }

  @Test
  void decoderOfTheWrongLength() {
    assertFails(decoding(setting -> y -> y).designsAtEveryOrder(), "shape of the estimate");
  }

  @Test
  void decoderThatDividesByZero() {
    PriorContract contract =
        decoding(
            setting ->
                y -> {
                  double energy = Vectors.squaredNorm(y);
                  double[] estimate = scaled(setting, 1).decoder().apply(y);
                  return Vectors.scaled(Vectors.scaled(estimate, 1 / energy), energy);
                });
    assertFails(contract.designsAtEveryOrder(), "NaN");
  }

  @Test
  void decoderThatStartsFromItsLastEstimate() {
    PriorContract contract =
        decoding(
            setting -> {
              double[] last = new double[Fixture.NODES];
              return y -> {
                Vectors.addMultiple(last, 1, scaled(setting, 1).decoder().apply(y));
                return last.clone();
              };
            });
    assertFails(contract.isRepeatable(), "repeated call");
  }

  @Test
  void decoderOfAPriorThatClaimsToBeLinear() {
    NonlinearPrior.Prepared prepared = setting -> scaled(setting, 1).decoder()::apply;
    assertFails(contract(context -> prepared).designsAtEveryOrder(), "implements NonlinearPrior");
  }

  private static Recovery pursuit(Setting setting) {
    Recovery right = LowpassPrior.design(setting);
    return new Recovery(right.basis(), new Greedy(right.correction()));
  }

  @Test
  void pursuitAsAPriorsOperator() {
    assertFails(
        contract(context -> FaultyPluginsTest::pursuit).designsAtEveryOrder(),
        "H at order 0.0 is not linear");
  }

  @Test
  void covarianceThatIsNotLinear() {
    Prior.Prepared greedy =
        new Prior.Prepared() {
          @Override
          public Recovery design(Setting setting) {
            return LowpassPrior.design(setting);
          }

          @Override
          public Optional<Operator> covariance(Domain domain) {
            return Optional.of(new Greedy(domain.gains((lambda, max) -> 1)));
          }
        };
    assertFails(contract(context -> greedy).hasValidMoments(), "covariance is not linear");
  }

  @Test
  void samplerThatIsNotLinear() {
    class Adaptive extends Faulty implements Sampler {
      @Override
      public Sampler.Prepared prepare(Sampler.Request request) {
        return domain -> new Greedy(request.operators().fold(request.samples()));
      }
    }
    SamplerContract contract =
        new SamplerContract() {
          @Override
          protected Sampler plugin() {
            return new Adaptive();
          }
        };
    assertFails(contract.samplesAtEveryOrder(), "S* is not linear");
  }

  private static ReconstructionModeContract mode(ReconstructionMode.Prepared prepared) {
    class Harmless extends Faulty implements ReconstructionMode {
      @Override
      public boolean constrains() {
        return false;
      }

      @Override
      public ReconstructionMode.Prepared prepare(Context context) {
        return prepared;
      }
    }
    return new ReconstructionModeContract() {
      @Override
      protected ReconstructionMode plugin() {
        return new Harmless();
      }
    };
  }

  @Test
  void modeThatIsNotLinear() {
    assertFails(mode(FaultyPluginsTest::pursuit).constrainsAtEveryOrder(), "is not linear");
  }

  @Test
  void modeThatHidesItsConstraint() {
    assertFails(mode(request -> scaled(request, 2)).constrainsAtEveryOrder(), "does not constrain");
  }

  /** Returns the check of a family that changes the powers of F and the frequencies of L. */
  private static Stream<DynamicTest> family(
      UnaryOperator<Operator> transform, UnaryOperator<double[]> frequencies) {
    class Changed extends Faulty implements Transform {
      @Override
      public Matrix variation(Transform.Request request) {
        return request.graph().adjacency().times(-1);
      }

      @Override
      public Optional<Family> family(Context context) {
        return Optional.of(
            new Family() {
              @Override
              public Operator transform(double order) {
                return transform.apply(context.domain(order).transform());
              }

              @Override
              public double[] frequencies(double order) {
                return frequencies.apply(context.spectrum().frequencies());
              }
            });
      }
    }
    return new TransformContract() {
      @Override
      protected Transform plugin() {
        return new Changed();
      }
    }.hasAValidFamily();
  }

  @Test
  void familyThatIsNotOrthogonal() {
    assertFails(family(power -> power.times(1.001), same -> same), "FᵀF = I");
  }

  @Test
  void familyThatIsNotLinear() {
    assertFails(family(Greedy::new, same -> same), "is not linear");
  }

  @Test
  void familyWithWrongFrequencies() {
    assertFails(family(same -> same, values -> Vectors.scaled(values, -1)), "do not ascend");
    assertFails(family(same -> same, values -> Vectors.scaled(values, 0)), "all 0");
    assertFails(family(same -> same, values -> new double[3]), "shape of the frequencies");
  }

  @Test
  void familyWithState() {
    AtomicInteger calls = new AtomicInteger();
    assertFails(
        family(same -> same, values -> Vectors.scaled(values, calls.incrementAndGet())),
        "repeated call");
  }

  private static TransformContract transform(
      Function<Graph, Matrix> variation, boolean needsPositions) {
    class OfGraph extends Faulty implements Transform {
      @Override
      public Matrix variation(Transform.Request request) {
        return variation.apply(request.graph());
      }
    }
    return new TransformContract() {
      @Override
      protected Transform plugin() {
        return new OfGraph();
      }

      @Override
      protected boolean needsPositions() {
        return needsPositions;
      }
    };
  }

  private static List<String> failingGraphs(Stream<DynamicTest> tests) {
    return tests
        .filter(test -> catchThrowable(test.getExecutable()::execute) != null)
        .map(DynamicTest::getDisplayName)
        .toList();
  }

  @Test
  void transformThatDividesByTheDegreeOfASink() {
    Function<Graph, Matrix> variation =
        graph -> {
          double[] leaving = new double[graph.size()];
          graph.arcs().forEach(arc -> leaving[arc.source()] += arc.weight());
          Matrix weights = graph.adjacency();
          return Matrix.of(
              graph.size(),
              graph.size(),
              (i, j) -> weights.get(i, j) > 0 ? -1 / (leaving[i] * leaving[j]) : 0);
        };
    assertThat(failingGraphs(transform(variation, false).givesASymmetricMatrix()))
        .containsExactly("DIRECTED_GRAPH_WITH_A_SINK");
  }

  @Test
  void transformThatHidesItsNeedOfPositions() {
    Function<Graph, Matrix> variation =
        graph -> {
          Matrix positions = graph.positions().orElseThrow();
          return Checks.product(positions, positions.transpose());
        };
    assertThat(failingGraphs(transform(variation, false).givesASymmetricMatrix()))
        .containsExactly("EVEN_RING");
    assertThat(failingGraphs(transform(variation, true).givesASymmetricMatrix())).isEmpty();
  }
}
