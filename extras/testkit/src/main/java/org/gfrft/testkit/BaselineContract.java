package org.gfrft.testkit;

import static org.gfrft.testkit.Checks.assertRepeatable;
import static org.gfrft.testkit.Checks.assertShape;
import static org.gfrft.testkit.Fixture.NODES;
import static org.gfrft.testkit.Fixture.SAMPLES;

import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Baseline;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What a {@link Baseline} promises. */
public abstract class BaselineContract extends PluginContract<Baseline> {
  /** For subclasses. */
  protected BaselineContract() {}

  /**
   * An estimate has N finite entries, also when all samples are equal or zero. It is the same again
   * for several threads at once.
   */
  @TestFactory
  public final Stream<DynamicTest> estimatesEveryNode() {
    return onEachGraph(
        trial -> {
          PluginRequest request = trial.request();
          Baseline.Prepared prepared = plugin().prepare(request);
          Matrix samples = Fixture.signals(1, 4).selectColumns(request.nodes());
          assertRepeatable(scale -> estimate(prepared, samples.times(scale)));
          estimate(prepared, Matrix.of(1, SAMPLES, (i, j) -> 1));
        });
  }

  private static Matrix estimate(Baseline.Prepared prepared, Matrix samples) {
    Matrix estimate = Matrix.ofRows(prepared.estimate(samples.row(0)));
    assertShape(1, NODES, estimate, "the estimate");
    return estimate;
  }

  /** A comparison runs with noise, and at K = 1 and N. */
  @TestFactory
  public final Stream<DynamicTest> worksInAStudy() {
    return onEachGraph(
        trial ->
            Trial.assertRuns(
                trial
                    .study()
                    .priors()
                    .baselines(trial.choice())
                    .samples(1, SAMPLES, NODES)
                    .noise(0.1)));
  }
}
