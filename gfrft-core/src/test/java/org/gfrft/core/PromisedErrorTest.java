package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.oracle.Textbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a fit promises from a history with gaps, against what its model does on whole new rows. */
class PromisedErrorTest {
  private static final int NODES = 24;
  private static final int HISTORY = 1200;
  private static final Gfrft GFRFT = TestPriors.on(Examples.sensors(NODES));
  private static final Matrix ROWS = weather(HISTORY + 1200);
  private static final Matrix UNSEEN =
      ROWS.selectRows(IntStream.range(HISTORY, ROWS.rows()).toArray());

  /** All nodes rise and fall together, so a reading from an hour ago is far from the others. */
  private static Matrix weather(int count) {
    Random random = new Random(3);
    double[][] rows = new double[count][NODES];
    for (int row = 1; row < count; row++) {
      double common = random.nextGaussian();
      double own = 0;
      for (int node = 0; node < NODES; node++) {
        own = 0.7 * own + 0.15 * random.nextGaussian();
        rows[row][node] = 0.9 * rows[row - 1][node] + common + own;
      }
    }
    return Matrix.ofRows(rows);
  }

  /** Returns the history without a tenth of its readings, in runs of some length. */
  private static Matrix history(int gapRows) {
    Matrix chance = Examples.random(HISTORY, NODES, 5);
    return Matrix.of(
        HISTORY,
        NODES,
        (row, node) -> chance.get(row / gapRows, node) > 1.28 ? Double.NaN : ROWS.get(row, node));
  }

  private static Fit fit(Matrix history, int block, String sampler) {
    return GFRFT
        .fitting(Choice.of(TestPriors.SAMPLE_COVARIANCE))
        .history(history)
        .blocks(Blocks.of(block))
        .sampler(Choice.of(sampler))
        .samples(6)
        .order(1)
        .fit();
  }

  @ParameterizedTest
  @CsvSource({
    "40,1,spectral",
    "1,1,spectral",
    "40,1,nodes",
    "40,1,principal",
    "40,6,spectral",
    "6,6,spectral",
    "1,6,spectral"
  })
  void theErrorAndTheDeviationsHoldOnNewRows(int gapRows, int block, String sampler) {
    Fit fit = fit(history(gapRows), block, sampler);
    Matrix samples = fit.model().sample(UNSEEN);

    double achieved = Textbook.decibels(fit.model().reconstruct(samples).minus(UNSEEN));

    assertThat(fit.validationError().orElseThrow()).isCloseTo(achieved, within(0.7));
    assertThat(Textbook.decibels(fit.model().deviations(samples).orElseThrow()))
        .isCloseTo(achieved, within(0.7));
    assertThat(fit.notes()).anyMatch(note -> note.contains("gaps get random values"));
    assertThat(
            fit.notes().stream().anyMatch(note -> note.endsWith("only real readings are scored")))
        .isEqualTo(block == 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 15})
  void blocksAreLearnedFromNodesThatAreNeverReadTwiceInARow(int every) {
    Matrix history =
        Matrix.of(
            90,
            NODES,
            (row, node) ->
                (row + node) % every == 0 && node > 0 ? ROWS.get(row, node) : Double.NaN);

    Model model = fit(history, 4, "spectral").model();

    assertThat(Textbook.decibels(model.reconstruct(model.sample(UNSEEN)).minus(UNSEEN)))
        .isLessThan(Textbook.decibels(UNSEEN));
  }

  @Test
  void aNodeInstalledLateLeavesTheYardstickAsItIsAndGetsANote() {
    Matrix whole = ROWS.selectRows(IntStream.range(0, HISTORY).toArray());
    Matrix late =
        Matrix.of(
            HISTORY,
            NODES,
            (row, node) -> node < 3 && row < HISTORY - 60 ? Double.NaN : ROWS.get(row, node));

    Fit fit = fit(late, 4, "spectral");

    assertThat(fit.errorWithoutSamples().orElseThrow())
        .isCloseTo(fit(whole, 4, "spectral").errorWithoutSamples().orElseThrow(), within(0.3));
    assertThat(fit.notes())
        .anyMatch(note -> note.startsWith("3 of 24 nodes lack more than a quarter"));
    assertThat(fit(history(1), 1, "spectral").notes())
        .noneMatch(note -> note.contains("a quarter"));
  }
}
