package org.gfrft.testkit;

import static org.gfrft.testkit.Checks.assertClose;
import static org.gfrft.testkit.Checks.assertLinear;
import static org.gfrft.testkit.Checks.assertRepeatable;
import static org.gfrft.testkit.Checks.assertShape;
import static org.gfrft.testkit.Checks.identity;
import static org.gfrft.testkit.Fixture.NODES;
import static org.gfrft.testkit.Fixture.SAMPLES;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Sampler;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What a {@link Sampler} promises. */
public abstract class SamplerContract extends PluginContract<Sampler> {
  /** For subclasses. */
  protected SamplerContract() {}

  /**
   * At any order S* is linear, finite and K×N, and the same again for several threads at once. If
   * the sampler names nodes, they are distinct and S* reads exactly those.
   */
  @TestFactory
  public final Stream<DynamicTest> samplesAtEveryOrder() {
    return onEachGraph(
        trial -> {
          PluginRequest request = trial.request();
          Sampler.Prepared prepared = plugin().prepare(request);
          assertRepeatable(
              order -> {
                Matrix sampling = assertLinear(prepared.sampling(request.domain(order)), "S*");
                assertShape(SAMPLES, NODES, sampling, "S* at order " + order);
                prepared.nodes().ifPresent(nodes -> assertReads(nodes, sampling));
                return sampling;
              });
        });
  }

  private static void assertReads(int[] nodes, Matrix sampling) {
    assertEquals(SAMPLES, Arrays.stream(nodes).distinct().count(), "distinct nodes");
    assertClose(identity(NODES).selectRows(nodes), sampling, "S* of the named nodes");
  }

  /** The order search runs with noise, and at K = 1 and N. */
  @TestFactory
  public final Stream<DynamicTest> worksInAStudy() {
    return onEachGraph(
        trial ->
            Trial.assertRuns(
                trial.study().sampler(trial.choice()).samples(1, SAMPLES, NODES).noise(0.1)));
  }
}
