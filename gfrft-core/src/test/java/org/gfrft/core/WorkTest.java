package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Speed as counts of the back end's calls, which unlike times are the same on every machine. */
class WorkTest {
  private static final int NODES = 90;
  private static final Choice OUTSIDER = Choice.of(TestPriors.STOCHASTIC);

  /** Does the arithmetic of the usual back end, and counts its factorisations. */
  private static final class Counting implements LinearAlgebra {
    final AtomicInteger eigens = new AtomicInteger();
    final AtomicInteger solves = new AtomicInteger();

    @Override
    public String name() {
      return "counting";
    }

    @Override
    public String description() {
      return "A test";
    }

    @Override
    public Matrix multiply(Matrix left, Matrix right) {
      return Examples.ALGEBRA.multiply(left, right);
    }

    @Override
    public Eigen eigen(Matrix symmetric) {
      eigens.incrementAndGet();
      return Examples.ALGEBRA.eigen(symmetric);
    }

    @Override
    public Svd svd(Matrix matrix) {
      return Examples.ALGEBRA.svd(matrix);
    }

    @Override
    public Optional<Matrix> solve(Matrix square, Matrix rightSides) {
      solves.incrementAndGet();
      return Examples.ALGEBRA.solve(square, rightSides);
    }

    @Override
    public int determinantSign(Matrix square) {
      return Examples.ALGEBRA.determinantSign(square);
    }
  }

  private final Counting backend = new Counting();
  private final Gfrft gfrft =
      Gfrft.builder(Examples.sensors(NODES))
          .plugins(TestPriors.PLUGINS.with(backend))
          .backend(Choice.of("counting"))
          .build();

  @ParameterizedTest
  @CsvSource({"0,0.02", "0.2,0.02", "0,0.007"})
  void anOutsidersWienerFilterInvertsOnlyAtOrderZeroAndAgreesWithTheFormula(
      double noise, double step) {
    Matrix signal = Normalization.CENTER.apply(Examples.random(1, NODES, 1));
    Study study = gfrft.study(signal).samples(60).noise(noise).priors(OUTSIDER).baselines();

    Comparison comparison = study.orders(Orders.grid(0, step, 1)).compare();

    assertThat(backend.solves).hasValue(1);
    for (int index : new int[] {1, 25, comparison.orders().length - 2}) {
      List<Result> alone = study.orders(Orders.of(comparison.orders()[index])).compare().results();
      for (int mode = 0; mode < 2; mode++) {
        assertThat(comparison.results().get(mode).overall().curve()[index])
            .isCloseTo(alone.get(mode).overall().curve()[0], within(1e-9));
      }
    }
    assertThat(backend.solves).as("each single order is inverted").hasValue(4);
  }

  @Test
  void withAllSamplesEveryOrderIsExactAndNoneGains() {
    Score score =
        gfrft
            .study(Examples.random(1, NODES, 2))
            .samples(NODES)
            .priors(OUTSIDER)
            .baselines()
            .compare()
            .results()
            .get(0)
            .overall();

    assertThat(backend.solves).hasValue(1);
    assertThat(Arrays.stream(score.curve()).max().orElseThrow()).isLessThan(-220);
    assertThat(score.bestOrder()).hasValue(1);
  }

  @Test
  void aFitFindsEachBandsShareOnce() {
    Matrix history = Examples.random(40, NODES, 3);

    gfrft
        .fitting(Choice.of(TestPriors.SUBSPACE))
        .history(history)
        .blocks(Blocks.of(3))
        .order(1)
        .fit();

    assertThat(backend.eigens).as("the graph, and two halves of each band").hasValue(1 + 2 * 3);
  }

  /** Reads the components of the fractional spectrum that each trial draws. */
  private record DrawnComponents(String name, String description) implements Sampler {
    @Override
    public Prepared prepare(Request request) {
      Operator selection = request.operators().selection(request.drawnNodes());
      return domain -> selection.times(domain.transform());
    }
  }

  @Test
  void onlyTheFirstTrialOfASamplerThatDrawsWaitsForTheBatch() {
    Study study =
        Gfrft.builder(Examples.sensors(NODES))
            .plugins(TestPriors.PLUGINS.with(backend).with(new DrawnComponents("drawn", "A test")))
            .backend(Choice.of("counting"))
            .build()
            .study(Examples.random(1, NODES, 4))
            .samples(60)
            .sampler(Choice.of("drawn"))
            .priors(OUTSIDER)
            .baselines()
            .trials(2);

    double[] curve = study.compare().results().get(0).overall().curve();

    assertThat(backend.solves)
        .as("order 0 of both trials, and the second's 49 fractional ones")
        .hasValue(2 + 49);
    assertThat(curve[15])
        .isCloseTo(
            study.orders(Orders.of(0.3)).compare().results().get(0).overall().curve()[0],
            within(1e-9));
  }

  @Test
  void heldOutRowsWithGapsAreScoredAlikeInABatchAndOrderByOrder() {
    Matrix whole = Examples.random(5, NODES, 5);
    Matrix history =
        Matrix.of(
            5, NODES, (row, node) -> (row + node) % 9 == 0 ? Double.NaN : whole.get(row, node));
    Prior fixed =
        new TestPriors.Formula(
            "fixed",
            context ->
                TestPriors.wiener(context, context.domain(1).filter(Response.named("lowpass"))));
    Fitting fitting =
        Gfrft.builder(Examples.sensors(NODES))
            .plugins(Plugins.installed().with(fixed))
            .build()
            .fitting(Choice.of("fixed"))
            .history(history)
            .samples(60);

    Fit searched = fitting.fit();
    double chosen = searched.order().orElseThrow();
    double least = fitting.order(chosen).fit().validationError().orElseThrow();

    for (double order : new double[] {0, 0.26, 0.5, 0.74, 1, Math.abs(chosen - 0.02)}) {
      assertThat(fitting.order(order).fit().validationError().orElseThrow())
          .isGreaterThanOrEqualTo(least);
    }
    assertThat(searched.errorAtOrderOne().orElseThrow())
        .isCloseTo(fitting.order(1).fit().validationError().orElseThrow(), within(1e-9));
  }
}
