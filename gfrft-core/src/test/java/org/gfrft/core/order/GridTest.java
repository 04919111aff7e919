package org.gfrft.core.order;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GridTest {
  @Test
  void alwaysHasOrderOneAndNoRepeats() {
    assertThat(new Grid(new double[] {0.5, -0.0, 0, 0.5}).orders()).containsExactly(0, 0.5, 1);
  }

  @Test
  void refinementStaysInsideWhatWasAsked() {
    Grid grid = new Grid(new double[] {0.2, 0.4});

    assertThat(grid.neighbour(1, -1)).isEqualTo(0.2);
    assertThat(grid.neighbour(1, 1)).isEqualTo(0.4);
  }
}
