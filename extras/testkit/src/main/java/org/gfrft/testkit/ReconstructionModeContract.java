package org.gfrft.testkit;

import static org.gfrft.testkit.Checks.assertClose;
import static org.gfrft.testkit.Checks.assertDecodes;
import static org.gfrft.testkit.Checks.assertRepeatable;
import static org.gfrft.testkit.Fixture.NODES;

import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.core.Choice;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What a {@link ReconstructionMode} promises. */
public abstract class ReconstructionModeContract extends PluginContract<ReconstructionMode> {
  /** For subclasses. */
  protected ReconstructionModeContract() {}

  /**
   * At any order W H is linear, finite and N×K, and the same again for several threads at once. A
   * mode that says that it does not constrain leaves the prior's as it is.
   */
  @TestFactory
  public final Stream<DynamicTest> constrainsAtEveryOrder() {
    return onEachGraph(
        trial -> {
          PluginRequest request = trial.request();
          ReconstructionMode.Prepared prepared = plugin().prepare(request);
          assertRepeatable(
              order -> {
                Problem problem = request.problem(order);
                Matrix decoder = assertDecodes(prepared.constrain(problem), order);
                if (!plugin().constrains()) {
                  Matrix free = problem.unconstrained().decoder().toMatrix();
                  assertClose(free, decoder, "W H of a mode that does not constrain");
                }
                return decoder;
              });
        });
  }

  /** The order search runs with spectral and with node samples, with noise, and at K = 1 and N. */
  @TestFactory
  public final Stream<DynamicTest> worksInAStudy() {
    return onEachGraph(
        trial -> {
          Trial.assertRuns(trial.study().modes(trial.choice()).samples(1, NODES));
          Trial.assertRuns(
              trial.study().modes(trial.choice()).sampler(Choice.of("nodes")).noise(0.1));
        });
  }
}
