package org.gfrft.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gfrft.core.Examples.ALGEBRA;
import static org.gfrft.core.Examples.product;
import static org.gfrft.core.Examples.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gfrft.api.Matrix;
import org.gfrft.core.sampling.VarianceReduction.Step;
import org.junit.jupiter.api.Test;

class VarianceReductionTest {
  private static final int SIZE = 12;

  private static double conditionalVariance(Matrix covariance, List<Integer> read) {
    int[] nodes = read.stream().mapToInt(Integer::intValue).toArray();
    Matrix rows = covariance.selectRows(nodes);
    Matrix explained =
        product(rows.transpose(), ALGEBRA.solve(rows.selectColumns(nodes), rows).orElseThrow());
    return IntStream.range(0, SIZE)
            .mapToDouble(i -> covariance.get(i, i) - explained.get(i, i))
            .sum()
        / SIZE;
  }

  @Property(tries = 15, seed = "10")
  void eachStepIsTheBestOfAllAllowedNodes(@ForAll long seed) {
    Matrix factor = random(SIZE, 2 * SIZE, seed);
    Matrix covariance = product(factor, factor.transpose());
    List<Step> steps = VarianceReduction.rank(covariance, 5, List.of(3), Set.of(0, 1));
    List<Integer> read = new ArrayList<>(List.of(3));

    assertThat(steps.get(0).node()).isEqualTo(3);
    for (Step step : steps.subList(1, 5)) {
      double least =
          IntStream.range(2, SIZE)
              .filter(node -> !read.contains(node))
              .mapToDouble(
                  node ->
                      conditionalVariance(
                          covariance, Stream.concat(read.stream(), Stream.of(node)).toList()))
              .min()
              .orElseThrow();
      read.add(step.node());

      assertThat(conditionalVariance(covariance, read)).isCloseTo(least, withinPercentage(1e-3));
      assertThat(step.meanVariance()).isCloseTo(least, withinPercentage(1e-3));
    }
  }

  @Test
  void goesOnToDistinctNodesOnceAllIsKnown() {
    List<Step> steps =
        VarianceReduction.rank(Matrix.of(4, 4, (i, j) -> 1), 3, List.of(), Set.of(1));

    assertThat(steps).containsExactly(new Step(0, 0), new Step(2, 0), new Step(3, 0));
  }
}
