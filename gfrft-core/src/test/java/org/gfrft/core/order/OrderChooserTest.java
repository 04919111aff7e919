package org.gfrft.core.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.operator.Accuracy;
import org.junit.jupiter.api.Test;

class OrderChooserTest {
  private static final Grid GRID = new Grid(new double[] {0, 0.5});

  /** Two folds of five readings each, at the orders 0, 0.5 and 1. */
  private static Optional<FoldErrors> errors(double planes, double[] first, double[] second) {
    return Optional.of(
        new FoldErrors(GRID, Matrix.ofRows(first, second), planes, 3, 100, 10, Accuracy.FULL));
  }

  /** The first fold favours order 0, and the second, by less, order 0.5. */
  private static final Optional<FoldErrors> SPLIT =
      errors(10.9, new double[] {1, 6, 9}, new double[] {5, 2, 9});

  private static final Optional<FoldErrors> FOR_ONE =
      errors(50, new double[] {9, 9, 1}, new double[] {9, 9, 1});

  private static OrderChooser chooser(OrderScope scope, List<Optional<FoldErrors>> tiles) {
    return new OrderChooser(scope, OptionalDouble.empty(), tiles.stream().map(List::of).toList());
  }

  @Test
  void aTieGoesToTheOrderNearestOne() {
    double[] orders = {0, 0.5, 1, 2};

    assertThat(OrderChooser.best(orders, new double[] {1, 1 + 1e-10, 2, 1}, 0)).isEqualTo(1);
    assertThat(OrderChooser.best(orders, new double[] {1, 1 + 1e-9, 2, 3}, 0)).isZero();
    assertThat(OrderChooser.best(orders, new double[] {1e-33, 1e-31, 1e-30, 0}, 1e-24))
        .isEqualTo(2);
  }

  @Test
  void refiningFindsAParabolasMinimumAndLeavesAFlatCurve() {
    assertThat(OrderChooser.refined(GRID, 1, 1.04, order -> 1 + Math.pow(order - 0.3, 2)))
        .hasValueCloseTo(0.3, within(1e-6));
    assertThat(OrderChooser.refined(GRID, 1, 1, order -> 1)).isEmpty();
  }

  @Test
  void eachFoldIsScoredAtTheOrderThatTheOtherChooses() {
    OrderChooser chooser = chooser(OrderScope.MODEL, List.of(SPLIT));

    assertThat(chooser.order(0)).isZero();
    assertThat(chooser.errors()).contains(new ExpectedErrors(1.1, 1.1, 1.8, 10));
  }

  @Test
  void aGivenOrderIsOnlyScored() {
    OrderChooser chooser =
        new OrderChooser(OrderScope.MODEL, OptionalDouble.of(0.5), List.of(List.of(SPLIT)));

    assertThat(chooser.order(0)).isEqualTo(0.5);
    assertThat(chooser.expected(0, 0)).contains(0.8);
  }

  @Test
  void aTileTakesItsOwnOrderOrIfItWasNotScoredThatOfAll() {
    OrderChooser chooser = chooser(OrderScope.TILE, List.of(SPLIT, FOR_ONE, Optional.empty()));

    assertThat(IntStream.range(0, 3).mapToDouble(chooser::order)).containsExactly(0.0, 1.0, 1.0);
    assertThat(chooser.expected(1, 0)).contains(0.2);
    assertThat(chooser.expected(2, 0).orElseThrow()).isCloseTo((1.1 + 0.2) / 2, within(1e-15));
  }

  @Test
  void planeOrdersHaveToBeatTheOneOrderClearly() {
    Optional<FoldErrors> barely = errors(10.99, new double[] {1, 6, 9}, new double[] {5, 2, 9});

    assertThat(chooser(OrderScope.PLANE, List.of(SPLIT)).scope()).isEqualTo(OrderScope.PLANE);
    assertThat(chooser(OrderScope.PLANE, List.of(barely)).scope()).isEqualTo(OrderScope.MODEL);
    assertThat(chooser(OrderScope.PLANE, List.of(barely)).order(0)).isZero();
  }

  @Test
  void withoutAHistoryTheOrderIsOneAndNothingIsPromised() {
    OrderChooser chooser = chooser(OrderScope.MODEL, List.of(Optional.empty()));

    assertThat(chooser.order(0)).isOne();
    assertThat(chooser.errors()).isEmpty();
  }
}
