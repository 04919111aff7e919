package org.gfrft.testkit;

import static org.gfrft.testkit.Checks.assertClose;
import static org.gfrft.testkit.Checks.assertRepeatable;
import static org.gfrft.testkit.Checks.assertShape;
import static org.gfrft.testkit.Checks.product;
import static org.gfrft.testkit.Fixture.NODES;
import static org.gfrft.testkit.Fixture.SAMPLES;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.Choice;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What a {@link Prior} promises. */
public abstract class PriorContract extends PluginContract<Prior> {
  /** For subclasses. */
  protected PriorContract() {}

  /**
   * Returns whether a noiseless estimate has the samples that it was made from, S*x̃ = y. A prior
   * that regularises, or that has fewer than K dimensions, overrides this with false.
   */
  protected boolean isConsistent() {
    return true;
  }

  /** At any order W H is finite and N×K, and S* W H = I if the prior is consistent. */
  @TestFactory
  public final Stream<DynamicTest> designsAtEveryOrder() {
    return onEachGraph(
        trial -> {
          PluginRequest request = trial.request();
          assertDesigns(request);
          if (!plugin().needsHistory()) {
            assertDesigns(request.withoutHistory());
          }
        });
  }

  private void assertDesigns(PluginRequest request) {
    Prior.Prepared prepared = plugin().prepare(request);
    for (double order : Trial.ORDERS) {
      Problem problem = request.problem(order);
      Matrix decoder = prepared.design(problem).decoder().toMatrix();
      assertShape(NODES, SAMPLES, decoder, "W H at order " + order);
      if (isConsistent()) {
        // S* W H S* = S* also holds where the samples are not independent.
        Matrix sampling = problem.sampling().toMatrix();
        assertClose(
            sampling, product(sampling, product(decoder, sampling)), "S* W H S* at order " + order);
      }
    }
  }

  /** A mean has N finite entries, and a covariance is symmetric and positive semidefinite. */
  @TestFactory
  public final Stream<DynamicTest> hasValidMoments() {
    return onEachGraph(
        trial -> {
          PluginRequest request = trial.request();
          Prior.Prepared prepared = plugin().prepare(request);
          prepared.mean().ifPresent(mean -> assertShape(1, NODES, Matrix.ofRows(mean), "the mean"));
          for (double order : Trial.ORDERS) {
            prepared
                .covariance(request.domain(order))
                .ifPresent(gamma -> assertCovariance(gamma.toMatrix(), request.algebra()));
          }
        });
  }

  private static void assertCovariance(Matrix gamma, LinearAlgebra algebra) {
    assertShape(NODES, NODES, gamma, "the covariance");
    assertClose(gamma, gamma.transpose(), "the covariance's transpose");
    double lowest = algebra.eigen(gamma).values()[0];
    assertTrue(
        lowest >= -Checks.TOLERANCE * Checks.largest(gamma),
        "the covariance has the eigenvalue " + lowest);
  }

  /** A prepared prior gives the same design again, also to several threads at once. */
  @TestFactory
  public final Stream<DynamicTest> isRepeatable() {
    return onEachGraph(
        trial -> {
          PluginRequest request = trial.request();
          Prior.Prepared prepared = plugin().prepare(request);
          assertRepeatable(order -> prepared.design(request.problem(order)).decoder().toMatrix());
        });
  }

  /** The order search runs with each built-in sampler and mode, with noise, and at K = 1 and N. */
  @TestFactory
  public final Stream<DynamicTest> worksWithEverySamplerAndMode() {
    return onEachGraph(
        trial -> {
          for (String sampler : List.of("spectral", "principal", "nodes")) {
            Trial.assertRuns(
                trial.study().priors(trial.choice()).sampler(Choice.of(sampler)).noise(0.1));
          }
          Trial.assertRuns(trial.study().priors(trial.choice()).samples(1, NODES));
        });
  }
}
