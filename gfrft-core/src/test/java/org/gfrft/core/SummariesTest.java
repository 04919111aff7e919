package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.gfrft.api.Matrix;
import org.gfrft.core.input.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a result prints in jshell, against the figures that its methods give. */
class SummariesTest {
  private static final Gfrft GFRFT = TestPriors.on(Examples.sensors(20));
  private static final Choice PRIOR = Choice.of(TestPriors.STOCHASTIC);
  private static final Matrix HISTORY = SyntheticSignals.on(GFRFT, 0).readings(80);

  /** Each node is 2 or −2, so no samples leave 10·log₁₀ 4 dB. */
  private static final Matrix SIGNAL = Matrix.of(1, 20, (row, node) -> node % 2 == 0 ? 2 : -2);

  private static String decibels(double level) {
    return String.format(Locale.ROOT, "%.2f dB", level);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "0.30000000000000004,0.3",
    "1200,1200",
    "123456,123500",
    "-0.012345,-0.01235",
    "1e-12,1E-12",
    "2.5e20,2.5E+20",
    "NaN,NaN"
  })
  void aNumberHasFourDigits(double value, String text) {
    assertThat(Summary.number(value)).isEqualTo(text);
  }

  @Test
  void aLevelHasItsMarginInAnyLocale() {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      assertThat(new Decibels(-26.017, 0)).hasToString("-26.02 dB");
      assertThat(new Decibels(3, 0.104)).hasToString("3.00 dB ± 0.10 dB");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aComparisonOpensWithItsYardsticks() {
    Comparison comparison =
        GFRFT
            .study(SIGNAL)
            .history(HISTORY)
            .samples(10)
            .priors(PRIOR)
            .modes(Choice.of("unconstrained"))
            .orders(Orders.of(0))
            .compare();
    Score score = comparison.results().get(0).overall();

    assertThat(comparison.toString().lines())
        .containsExactly(
            "comparison of 1 signal at 2 orders; the best order is chosen with the true signal in view",
            "  no-samples, K = 10: 6.02 dB",
            "  chance, K = 10: 3.01 dB",
            "  test-stochastic/unconstrained, K = 10, g1: %s at the best order (%s), %s at order 1, %s at the history's (%s)"
                .formatted(
                    decibels(score.bestError().value()),
                    (int) score.bestOrder().orElseThrow(),
                    decibels(score.curve()[1]),
                    decibels(score.errorAtHistoryOrder().orElseThrow().value()),
                    (int) score.historyOrder().orElseThrow()));
  }

  @Test
  void aLongResultIsCutAndPointsToItsNotes() {
    Comparison comparison =
        GFRFT
            .study(SIGNAL)
            .history(SIGNAL)
            .samples(1, 2, 3, 4, 5, 6, 7)
            .priors(PRIOR)
            .orders(Orders.of())
            .compare();

    assertThat(comparison.toString().lines())
        .hasSize(27)
        .endsWith("  and 4 more", "  see notes() for 1 note");
  }

  @Test
  void anExplanationHasTheErrorOfNoSamples() {
    Explanation explanation =
        GFRFT.study(SIGNAL).samples(4).orders(Orders.of(0)).explain(Subspace.BINS, PRIOR);

    ErrorTerms atOne = explanation.overall().get(1);

    assertThat(explanation.toString())
        .contains(
            "at K = 4",
            "no samples: 6.02 dB",
            "order 1: " + decibels(10 * Math.log10(atOne.expectedError() / 20)));
    assertThat(atOne.toString())
        .startsWith("order 1: expected error " + Summary.number(atOne.expectedError()) + ", bound");
    assertThat(GFRFT.toString()).startsWith("graph of 20 nodes").endsWith("laplacian");
  }

  @Test
  void aFitAndAPlacement() {
    Fit fit = GFRFT.fitting(PRIOR).history(HISTORY).samples(5).order(0.25).fit();
    Placement placement = GFRFT.placing(PRIOR).samples(2).keep(7).place();

    assertThat(fit.toString().lines())
        .containsExactly(
            "fit of test-stochastic/unconstrained at order 0.25",
            "  model of 20 nodes to 5 numbers a row",
            "  validation error %s, %s at order 1, %s with no samples"
                .formatted(
                    decibels(fit.validationError().orElseThrow()),
                    decibels(fit.errorAtOrderOne().orElseThrow()),
                    decibels(fit.errorWithoutSamples().orElseThrow())));
    assertThat(GFRFT.fitting(PRIOR).blocks(Blocks.of(3)).fit().toString())
        .contains("in blocks of 3 rows", "no validation error");
    assertThat(placement.toString().lines())
        .endsWith(
            "  node 7, kept: " + decibels(placement.expectedError(1)),
            "  node " + placement.nodes()[1] + ": " + decibels(placement.expectedError(2)));
  }

  @Test
  void aFilledTableItsSelfCheckAndAFillersScore() {
    Matrix holed =
        Matrix.of(
            80,
            20,
            (row, node) -> (row + 3 * node) % 10 == 0 ? Double.NaN : HISTORY.get(row, node));
    Filling filling = Filling.of(holed).fillers(Choice.of("interpolation"));
    FilledTable filled = filling.fill();
    FillerScore score = filling.comparison().against(HISTORY).get(0);

    assertThat(filled.toString())
        .startsWith(
            "table of 80 rows and 20 sensors: 160 gaps filled, 0 left empty\n  self-check on ")
        .contains(
            "mean absolute error "
                + Summary.number(filled.selfCheck().orElseThrow().meanAbsoluteError()),
            "for interpolation",
            "within the 90% band");
    assertThat(score.toString())
        .startsWith(
            "interpolation on 160 cells: mean absolute error "
                + Summary.number(score.meanAbsoluteError()));
    assertThat(filling.store()).hasToString("stored filler of 20 sensors, using [interpolation]");
  }
}
