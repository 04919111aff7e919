package org.gfrft.prior.subspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.decibels;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.squares;
import static org.gfrft.oracle.Textbook.times;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Normalization;
import org.gfrft.core.Orders;
import org.gfrft.core.Plugins;
import org.gfrft.core.Result;
import org.gfrft.core.Study;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.core.SyntheticSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparsePriorTest {
  private static final int SIZE = 120;
  private static final int SAMPLES = 40;
  private static final Graph GRAPH = SyntheticNetwork.sensor(SIZE, 6, 1).graph();
  private static final Gfrft GFRFT = Gfrft.of(GRAPH);
  private static final Choice SPARSE = Choice.of("sparse");
  private static final Matrix MODES =
      times(Matrix.ofRows(new double[] {1, -0.5}), basisRows(3, 17));
  private static final Matrix SPIKES =
      times(Matrix.ofRows(new double[] {0.8, -1.1}), identity(SIZE).selectRows(20, 77));
  private static final Matrix BOTH = MODES.plus(SPIKES);

  private static Matrix basisRows(int... modes) {
    return GFRFT.spectrum().basis().selectColumns(modes).transpose();
  }

  private static Study study(Gfrft gfrft, Matrix signals) {
    return gfrft
        .study(signals)
        .normalization(Normalization.NONE)
        .samples(Math.min(SAMPLES, signals.columns()))
        .filters(Response.named("g2"))
        .orders(Orders.of(0.5))
        .priors(SPARSE)
        .baselines();
  }

  private static Study study(Matrix signals) {
    return study(GFRFT, signals);
  }

  private static Result result(Study study) {
    return study.compare().results().get(0);
  }

  private static Matrix estimate(Study study) {
    return Matrix.ofRows(result(study).estimate(0, 0.5));
  }

  @Test
  void orderOneHalfRecoversWhatNeitherEndDoes() {
    Matrix signals = SyntheticSignals.on(GFRFT, 2).modesAndSpikes(15);
    Result result = result(study(signals).orders(Orders.of(0, 0.5, 1)));
    double[] medians = new double[3];
    Arrays.setAll(
        medians,
        a ->
            IntStream.range(0, 15)
                .mapToDouble(i -> result.score(i).curve()[a])
                .sorted()
                .toArray()[7]);
    // The signals' own 1% of noise is −60.8 dB.
    assertThat(medians[1]).isLessThan(-59).isLessThan(Math.min(medians[0], medians[2]) - 20);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1e-140, 1e130, 0})
  void recoversAnExactlySparseSignalOfAnyScale(double scale) {
    assertThat(estimate(study(BOTH.times(scale))).toArray())
        .containsExactly(BOTH.times(scale).toArray(), within(1e-8 * Math.abs(scale)));
  }

  @Test
  void theOptionKeepsOneKindOfAtom() {
    for (String kind : new String[] {"modes", "spikes"}) {
      Matrix own = kind.equals("modes") ? MODES : SPIKES;
      Matrix other = BOTH.minus(own);
      Choice alone = SPARSE.with("atoms", kind);
      assertThat(decibels(estimate(study(own).priors(alone)).minus(own))).isLessThan(-150);
      assertThat(decibels(estimate(study(other).priors(alone)).minus(other))).isGreaterThan(-40);
    }
  }

  /** Least squares on the four true atoms would leave about 4σ²/K at each node. */
  @Test
  void underNoiseItComesNearKnowingTheAtoms() {
    double known = 10 * Math.log10(4 * 1e-4 / SAMPLES);
    assertThat(result(study(BOTH).noise(0.01).trials(20)).overall().curve()[0])
        .isCloseTo(known, within(3.0));
    // A sample sums three components under g2, so its own noise counts about as much.
    assertThat(result(study(BOTH).sampleNoise(0.01).trials(20)).overall().curve()[0])
        .isCloseTo(known, within(3.0));
  }

  @Test
  void noiseAloneIsNotTakenForASignal() {
    double error = result(study(BOTH.times(1e-9)).noise(1).trials(20)).overall().curve()[0];
    // Keeping the samples as they are would leave K/N of the noise, −4.8 dB.
    assertThat(error).isLessThan(-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spectral", "principal", "nodes"})
  void allSamplesGiveBackAnySignal(String sampler) {
    Matrix dense = random(1, SIZE, 3);
    assertThat(estimate(study(dense).samples(SIZE).sampler(Choice.of(sampler))).toArray())
        .containsExactly(dense.toArray(), within(1e-8));
  }

  /** With such weights g1 passes less than a billionth of the highest mode. */
  @Test
  void aFaintSampleStillCounts() {
    Gfrft heavy = Gfrft.of(Graph.of(GRAPH.adjacency().times(1e8)));
    Matrix dense = random(1, SIZE, 3);
    assertThat(estimate(study(heavy, dense).samples(SIZE).filters(Response.named("g1"))).toArray())
        .containsExactly(dense.toArray(), within(1e-5));
  }

  /** Many modes of a sensor graph live on a few nodes, and are nearly zero on those read. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 15, 60, 110})
  void aSignalThatIsNotSparseDoesNotBlowUp(int samples) {
    Matrix dense = random(20, SIZE, 4);
    for (String sampler : new String[] {"spectral", "nodes"}) {
      Result result = result(study(dense).samples(samples).sampler(Choice.of(sampler)));
      assertThat(result.overall().curve()[0]).isLessThan(decibels(dense) + 3);
    }
  }

  @Test
  void aSpikeOnAnIsolatedNodeIsAlsoAMode() {
    Matrix weights = GRAPH.adjacency();
    Gfrft gfrft =
        Gfrft.of(
            Graph.of(Matrix.of(SIZE, SIZE, (i, j) -> i == 20 || j == 20 ? 0 : weights.get(i, j))));
    assertThat(estimate(study(gfrft, SPIKES)).toArray())
        .containsExactly(SPIKES.toArray(), within(1e-8));
  }

  @Test
  void takesSamplesThatOverlapRepeatOrAreZero() {
    Matrix mixing = times(random(SAMPLES, 30, 5), random(30, SIZE, 6));
    Matrix rows = Matrix.of(SAMPLES, SIZE, (i, j) -> i == 7 ? 0 : mixing.get(i, j));
    record Mixing(String name, String description, Matrix rows) implements Sampler {
      @Override
      public Prepared prepare(Request request) {
        return domain -> request.operators().dense(rows);
      }
    }
    Plugins plugins = Plugins.installed().with(new Mixing("mixing", "Of rank 30", rows));
    Gfrft gfrft = Gfrft.builder(GRAPH).plugins(plugins).build();
    assertThat(estimate(study(gfrft, BOTH).sampler(Choice.of("mixing"))).toArray())
        .containsExactly(BOTH.toArray(), within(1e-8));
    Matrix dense = random(1, SIZE, 7);
    Matrix missed = estimate(study(gfrft, dense).sampler(Choice.of("mixing"))).minus(dense);
    assertThat(squares(times(missed, rows.transpose()))).isLessThan(1e-14);
  }

  @Test
  void runsOnlyWhenAskedFor() {
    assertThat(GFRFT.study(BOTH).orders(Orders.of(1)).baselines().compare().results())
        .extracting(Result::method)
        .contains("subspace/unconstrained")
        .noneMatch(method -> method.startsWith("sparse"));
  }
}
