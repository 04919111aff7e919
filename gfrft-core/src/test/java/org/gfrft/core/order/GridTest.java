package org.gfrft.core.order;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GridTest {
  @Test
  void alwaysHasOrderOneAndNoRepeats() {
    assertThat(new Grid(new double[] {0.5, -0.0, 0, 0.5}).orders()).containsExactly(0, 0.5, 1);
  }

  @Test
  void aTieGoesToTheOrderNearestOne() {
    Grid grid = new Grid(new double[] {0, 0.5, 1, 2});

    assertThat(OrderChooser.best(grid.orders(), new double[] {1, 1 + 1e-10, 2, 1}, 0)).isEqualTo(1);
    assertThat(OrderChooser.best(grid.orders(), new double[] {1, 1 + 1e-9, 2, 3}, 0)).isZero();
    assertThat(OrderChooser.best(grid.orders(), new double[] {1e-33, 1e-31, 1e-30, 0}, 1e-24))
        .isEqualTo(2);
  }

  @Test
  void refinementStaysInsideWhatWasAsked() {
    Grid grid = new Grid(new double[] {0.2, 0.4});

    assertThat(grid.neighbour(1, -1)).isEqualTo(0.2);
    assertThat(grid.neighbour(1, 1)).isEqualTo(0.4);
  }
}
