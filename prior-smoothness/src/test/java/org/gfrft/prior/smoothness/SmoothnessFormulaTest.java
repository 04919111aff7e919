package org.gfrft.prior.smoothness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.diagonal;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.times;

import java.util.List;
import java.util.function.UnaryOperator;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Model;
import org.gfrft.core.ModelStage;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.oracle.Paper;
import org.junit.jupiter.api.Test;

class SmoothnessFormulaTest {
  private static final int SIZE = 31;
  private static final int SAMPLES = 7;
  private static final int[] NODES = {30, 2, 5, 11, 17, 23, 8};
  private static final Gfrft GFRFT = Gfrft.of(SyntheticNetwork.sensor(SIZE, 6, 3).graph());
  private static final Paper PAPER = new Paper(GFRFT.spectrum(), 0.3, SAMPLES);

  /** Takes the decoder of a sampler S*. */
  private static void assertDecodes(Choice prior, UnaryOperator<Matrix> formula) {
    for (String sampler : List.of("spectral", "nodes")) {
      ModelStage stage =
          GFRFT
              .fitting(prior)
              .sampler(Choice.of(sampler))
              .nodes(NODES)
              .order(0.3)
              .fit()
              .model()
              .stages()
              .get(0);
      Matrix s = sampler.equals("nodes") ? identity(SIZE).selectRows(NODES) : PAPER.spectralSampler;
      assertThat(stage.decoder().toArray())
          .as("%s, %s", prior, sampler)
          .containsExactly(formula.apply(s).toArray(), within(1e-6));
    }
  }

  @Test
  void theEstimateHasTheLeastVariationThatFitsTheSamples() {
    Choice smoothness = Choice.of("smoothness");
    assertDecodes(smoothness, s -> Paper.smoothness(s, PAPER.variation));
    for (int rows : new int[] {SIZE + 9, SIZE - 3, 4}) {
      Matrix variation = random(rows, SIZE, 4);
      assertDecodes(smoothness.with("matrix", variation), s -> Paper.smoothness(s, variation));
    }
  }

  @Test
  void aResponseThatVanishesLeavesItsComponentFree() {
    Matrix variation =
        times(PAPER.power.transpose(), diagonal(GFRFT.spectrum().frequencies()), PAPER.power);

    assertDecodes(
        Choice.of("smoothness").with("response", (Response) (lambda, top) -> lambda),
        s -> Paper.smoothness(s, variation));
  }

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
