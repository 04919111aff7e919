package org.gfrft.testkit;

import static org.gfrft.testkit.Checks.assertClose;
import static org.gfrft.testkit.Checks.assertDecodes;
import static org.gfrft.testkit.Checks.assertLinear;
import static org.gfrft.testkit.Checks.assertRepeatable;
import static org.gfrft.testkit.Checks.assertShape;
import static org.gfrft.testkit.Checks.product;
import static org.gfrft.testkit.Fixture.NODES;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.gfrft.api.Decoder;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.NonlinearPrior;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.Choice;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What a {@link Prior} promises, be it linear or a {@link NonlinearPrior}. */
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

  /**
   * At any order W H is linear, finite and N×K, and S* W H = I if the prior is consistent. A
   * decoder gives N finite values, also for zero, tiny and huge samples, and S*x̃ = y if it is
   * consistent.
   */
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
    assertTrue(
        plugin() instanceof NonlinearPrior || !(prepared instanceof NonlinearPrior.Prepared),
        "a prior that prepares a decoder implements NonlinearPrior");
    for (double order : Trial.ORDERS) {
      Problem problem = request.problem(order);
      Matrix sampling = problem.sampling().toMatrix();
      if (prepared instanceof NonlinearPrior.Prepared nonlinear) {
        assertEstimates(nonlinear.decoder(problem), sampling, order);
        continue;
      }
      Matrix decoder = assertDecodes(prepared.design(problem), order);
      if (isConsistent()) {
        // S* W H S* = S* also holds where the samples are not independent.
        assertClose(
            sampling, product(sampling, product(decoder, sampling)), "S* W H S* at order " + order);
      }
    }
  }

  private void assertEstimates(Decoder decoder, Matrix sampling, double order) {
    for (double size : new double[] {1, 0, -1e-30, 1e30}) {
      Matrix samples = samples(sampling).times(size);
      Matrix estimates = estimates(decoder, samples);
      // A decoder may have a scale of its own, such as a threshold.
      if (isConsistent() && size == 1) {
        assertClose(samples, product(sampling, estimates), "S*x̃ at order " + order);
      }
    }
  }

  /** Returns the samples of two waves and of a spike, as columns. */
  private static Matrix samples(Matrix sampling) {
    Matrix waves = Fixture.signals(2, 4);
    Matrix signals = Matrix.ofRows(waves.row(0), waves.row(1), Checks.identity(NODES).row(5));
    return product(sampling, signals.transpose());
  }

  private static Matrix estimates(Decoder decoder, Matrix samples) {
    double[][] estimates = new double[samples.columns()][];
    for (int j = 0; j < estimates.length; j++) {
      estimates[j] = decoder.decode(samples.column(j));
      assertShape(1, NODES, Matrix.ofRows(estimates[j]), "the estimate");
    }
    return Matrix.ofRows(estimates).transpose();
  }

  /**
   * A mean has N finite entries, and a covariance is linear, symmetric and positive semidefinite.
   */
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
                .ifPresent(gamma -> assertCovariance(gamma, request.algebra()));
          }
        });
  }

  private static void assertCovariance(Operator covariance, LinearAlgebra algebra) {
    Matrix gamma = assertLinear(covariance, "the covariance");
    assertShape(NODES, NODES, gamma, "the covariance");
    assertClose(gamma, gamma.transpose(), "the covariance's transpose");
    double lowest = algebra.eigen(gamma).values()[0];
    assertTrue(
        lowest >= -Checks.TOLERANCE * Checks.largest(gamma),
        "the covariance has the eigenvalue " + lowest);
  }

  /** A prepared prior gives the same design or estimate again, also to several threads at once. */
  @TestFactory
  public final Stream<DynamicTest> isRepeatable() {
    return onEachGraph(
        trial -> {
          PluginRequest request = trial.request();
          Prior.Prepared prepared = plugin().prepare(request);
          if (prepared instanceof NonlinearPrior.Prepared nonlinear) {
            Problem problem = request.problem(0.37);
            Matrix samples = samples(problem.sampling().toMatrix());
            Decoder shared = nonlinear.decoder(problem);
            assertRepeatable(size -> estimates(shared, samples.times(size)));
            assertRepeatable(
                order -> estimates(nonlinear.decoder(request.problem(order)), samples));
          } else {
            assertRepeatable(order -> prepared.design(request.problem(order)).decoder().toMatrix());
          }
        });
  }

  /**
   * The order search runs with each built-in sampler and suitable mode, with noise, and at K = 1
   * and N.
   */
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
