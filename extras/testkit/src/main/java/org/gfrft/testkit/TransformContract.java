package org.gfrft.testkit;

import static org.gfrft.testkit.Checks.assertClose;
import static org.gfrft.testkit.Checks.assertLinear;
import static org.gfrft.testkit.Checks.assertRepeatable;
import static org.gfrft.testkit.Checks.assertShape;
import static org.gfrft.testkit.Checks.identity;
import static org.gfrft.testkit.Checks.product;
import static org.gfrft.testkit.Fixture.NODES;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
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

  /**
   * The frequencies are not all equal, and the order search runs. Unless the transform has a family
   * of its own, two half transforms make Uᵀ.
   */
  @TestFactory
  public final Stream<DynamicTest> hasAFractionalTransform() {
    return onEachGraph(
        trial -> {
          Gfrft.Builder builder = trial.builder().transform(trial.choice());
          Gfrft gfrft = builder.build();
          assertTrue(gfrft.spectrum().frequencies()[NODES - 1] > 0, "all frequencies are equal");
          if (family(trial).isEmpty()) {
            Matrix half = gfrft.domain(0.5).transform().toMatrix();
            assertClose(gfrft.spectrum().basis().transpose(), product(half, half), "F^0.5 F^0.5");
          }
          Trial.assertRuns(Trial.study(builder));
        });
  }

  /**
   * If there is a family, its transform at any order from 0 is linear, N×N and orthogonal, and its
   * N frequencies ascend from 0 or more to above 0. Both are the same again, also for several
   * threads at once and from a second family.
   *
   * @since 1.1
   */
  @TestFactory
  public final Stream<DynamicTest> hasAValidFamily() {
    return onEachGraph(
        trial -> {
          Optional<Transform.Family> found = family(trial);
          if (found.isPresent()) {
            Transform.Family family = found.get();
            assertRepeatable(order -> transform(family, Math.abs(order)));
            assertRepeatable(order -> frequencies(family, Math.abs(order)));
            Transform.Family second = family(trial).orElseThrow();
            assertClose(transform(family, 0.37), transform(second, 0.37), "a second family");
            assertClose(frequencies(family, 0.37), frequencies(second, 0.37), "a second family");
          }
        });
  }

  private Optional<Transform.Family> family(Trial trial) {
    return plugin().family(trial.request(plugin().variation(trial.request())).withoutHistory());
  }

  private static Matrix transform(Transform.Family family, double order) {
    String what = "the transform at order " + order;
    Matrix transform = assertLinear(family.transform(order), what);
    assertShape(NODES, NODES, transform, what);
    assertClose(identity(NODES), product(transform.transpose(), transform), "FᵀF = I of " + what);
    return transform;
  }

  private static Matrix frequencies(Transform.Family family, double order) {
    String what = "the frequencies at order " + order;
    double[] values = family.frequencies(order);
    Matrix row = Matrix.ofRows(values);
    assertShape(1, NODES, row, what);
    assertArrayEquals(Arrays.stream(values).sorted().toArray(), values, what + " do not ascend");
    assertTrue(values[0] >= 0 && values[NODES - 1] > 0, what + " are negative or all 0");
    return row;
  }
}
