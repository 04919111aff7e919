package org.gfrft.fillers.autoregression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TridiagonalTest {
  @Test
  void theInversesDiagonalOfSecondDifferencesIsABrownianBridge() {
    float[] diagonal = {2, 2, 2, 2, 2};
    float[] below = {0, -1, -1, -1, -1};

    // k (6 − k) / 6
    assertThat(new Tridiagonal(diagonal, below).inverseDiagonal())
        .containsExactly(new float[] {5 / 6f, 8 / 6f, 9 / 6f, 8 / 6f, 5 / 6f}, within(1e-6f));
  }
}
