package org.gfrft.testkit;

import static org.gfrft.testkit.Checks.assertClose;
import static org.gfrft.testkit.Checks.assertRepeatable;
import static org.gfrft.testkit.Checks.assertShape;
import static org.gfrft.testkit.Checks.product;
import static org.gfrft.testkit.Fixture.NODES;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.Gfrft;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What a {@link Transform} promises. */
public abstract class TransformContract extends PluginContract<Transform> {
  /** For subclasses. */
  protected TransformContract() {}

  /** L is finite, symmetric and N×N, and the same again for several threads at once. */
  @TestFactory
  public final Stream<DynamicTest> givesASymmetricMatrix() {
    return onEachGraph(
        trial -> {
          PluginRequest request = trial.request();
          Matrix variation = plugin().variation(request);
          assertShape(NODES, NODES, variation, "L");
          assertClose(variation, variation.transpose(), "the transpose of L");
          assertRepeatable(unused -> plugin().variation(request));
        });
  }

  /** The frequencies are not all equal, two half transforms make Uᵀ, and the order search runs. */
  @TestFactory
  public final Stream<DynamicTest> hasAFractionalTransform() {
    return onEachGraph(
        trial -> {
          Gfrft.Builder builder = trial.builder().transform(trial.choice());
          Gfrft gfrft = builder.build();
          assertTrue(gfrft.spectrum().frequencies()[NODES - 1] > 0, "all frequencies are equal");
          Matrix half = gfrft.domain(0.5).transform().toMatrix();
          assertClose(gfrft.spectrum().basis().transpose(), product(half, half), "F^0.5 F^0.5");
          Trial.assertRuns(Trial.study(builder));
        });
  }
}
