package org.gfrft.testkit;

import static org.gfrft.testkit.Checks.assertRepeatable;
import static org.gfrft.testkit.Checks.assertShape;
import static org.gfrft.testkit.Fixture.NODES;
import static org.gfrft.testkit.Fixture.SAMPLES;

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

  /** At any order W H is finite and N×K, and the same again for several threads at once. */
  @TestFactory
  public final Stream<DynamicTest> constrainsAtEveryOrder() {
    return onEachGraph(
        trial -> {
          PluginRequest request = trial.request();
          ReconstructionMode.Prepared prepared = plugin().prepare(request);
          assertRepeatable(
              order -> {
                Matrix decoder = prepared.constrain(request.problem(order)).decoder().toMatrix();
                assertShape(NODES, SAMPLES, decoder, "W H at order " + order);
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
