package org.gfrft.prior.smoothness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Model;
import org.gfrft.core.SyntheticNetwork;
import org.junit.jupiter.api.Test;

class SmoothnessFormulaTest {

  @Test
  void firstDifferencesInterpolateLinearlyAndKeepAConstant() {
    Matrix differences = Matrix.of(6, 7, (i, j) -> j == i ? -1 : j == i + 1 ? 1 : 0);

    Model model =
        Gfrft.of(SyntheticNetwork.path(7).graph())
            .fitting(Choice.of("smoothness").with("matrix", differences))
            .sampler(Choice.of("nodes"))
            .nodes(1, 5)
            .storeRowMean(false)
            .fit()
            .model();

    assertThat(model.reconstruct(Matrix.ofRows(new double[] {5, 9})).row(0))
        .containsExactly(new double[] {5, 5, 6, 7, 8, 9, 9}, within(1e-12));
  }
}
