package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.core.Examples.assertClose;
import static org.gfrft.core.Examples.product;
import static org.gfrft.core.Examples.random;

import java.util.Arrays;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;
import org.gfrft.api.Spectrum;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.PluginException;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.transform.Laplacian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A transform whose orders are no powers of one F, against its dense formulas. */
class TransformFamilyTest {
  private static final int SIZE = 20;
  private static final int SAMPLES = 6;
  private static final Graph GRAPH = Examples.sensors(SIZE);
  private static final Spectrum PLAIN = Gfrft.of(GRAPH).spectrum();
  private static final Matrix SIGNALS = random(3, SIZE, 1);
  private static final Gfrft GFRFT = builder(1, 1).build();

  /** Turns each pair of neighbouring modes by an angle that is not 0 at any order tried. */
  private static Matrix twisted(Spectrum spectrum, double order) {
    int size = spectrum.basis().rows();
    double angle = 0.3 + order * order;
    Matrix pairs =
        Matrix.of(
            size,
            size,
            (i, j) ->
                (i ^ 1) >= size
                    ? (i == j ? 1 : 0)
                    : i == j ? Math.cos(angle) : j == (i ^ 1) ? (i - j) * Math.sin(angle) : 0);
    return product(pairs, spectrum.basis().transpose());
  }

  private static double[] warped(Spectrum spectrum, double order) {
    return Arrays.stream(spectrum.frequencies()).map(v -> Math.pow(v, 0.5 + order)).toArray();
  }

  /** Factors other than 1 spoil the transform and the frequencies. */
  private record Twisted(double stretch, double sign) implements Transform {
    @Override
    public String name() {
      return "twisted";
    }

    @Override
    public String description() {
      return "A test";
    }

    @Override
    public Matrix variation(Request request) {
      return request
          .algebra()
          .multiply(new Laplacian().variation(request), Examples.identity(request.graph().size()));
    }

    @Override
    public Optional<Family> family(Context context) {
      return Optional.of(
          new Family() {
            @Override
            public Operator transform(double order) {
              return context.operators().dense(twisted(context.spectrum(), order).times(stretch));
            }

            @Override
            public double[] frequencies(double order) {
              return Vectors.scaled(warped(context.spectrum(), order), sign);
            }
          });
    }
  }

  private static Gfrft.Builder builder(double stretch, double sign) {
    return Gfrft.builder(GRAPH)
        .plugins(TestPriors.PLUGINS.with(new Twisted(stretch, sign)))
        .transform(Choice.of("twisted"));
  }

  private static double[] gains(String response, double order) {
    double[] frequencies = warped(PLAIN, order);
    return Arrays.stream(frequencies)
        .map(v -> Response.named(response).at(v, frequencies[SIZE - 1]))
        .toArray();
  }

  /** Returns the rows Γ S (S* Γ S)⁻¹ S* x. The subspace prior is the case Γ = I. */
  private static Matrix estimates(String prior, double order) {
    Matrix fold = Matrix.of(SAMPLES, SIZE, (k, i) -> i % SAMPLES == k ? 1 : 0);
    Matrix sampling = product(fold.scaleColumns(gains("g2", order)), twisted(PLAIN, order));
    Matrix fourier = twisted(PLAIN, 1);
    Matrix gamma =
        prior.equals(TestPriors.SUBSPACE)
            ? Examples.identity(SIZE)
            : product(fourier.transpose().scaleColumns(gains("lowpass", 1)), fourier);
    Matrix basis = product(gamma, sampling.transpose());
    Matrix corrected =
        Examples.ALGEBRA
            .solve(product(sampling, basis), product(sampling, SIGNALS.transpose()))
            .orElseThrow();
    return product(basis, corrected).transpose();
  }

  @Test
  void givesTheSpectrumAndTheTransforms() {
    assertClose(GFRFT.spectrum().basis(), twisted(PLAIN, 1).transpose(), 1e-12);
    assertThat(GFRFT.frequencies()).containsExactly(warped(PLAIN, 1), within(1e-12));
    for (double order : new double[] {0, 0.4, 1, 1.7}) {
      Matrix spectra = GFRFT.transform(order, SIGNALS);
      assertClose(spectra, product(SIGNALS, twisted(PLAIN, order).transpose()), 1e-12);
      if (order > 0) {
        assertClose(GFRFT.transform(-order, spectra), SIGNALS, 1e-12);
      }
    }
  }

  /** So many orders would be taken from a series, if they were powers. */
  @ParameterizedTest
  @ValueSource(strings = {TestPriors.SUBSPACE, TestPriors.STOCHASTIC})
  void theOrderSearchFollowsTheDenseFormula(String prior) {
    Comparison comparison =
        GFRFT
            .study(SIGNALS)
            .normalization(Normalization.NONE)
            .samples(SAMPLES)
            .filters(Response.named("g2"))
            .priors(Choice.of(prior))
            .baselines()
            .compare();
    double[] expected =
        Arrays.stream(comparison.orders())
            .map(order -> Vectors.squaredNorm(estimates(prior, order).minus(SIGNALS).row(2)))
            .map(energy -> 10 * Math.log10(energy / SIZE))
            .toArray();
    assertThat(comparison.results().get(0).score(2).curve())
        .hasSize(51)
        .containsExactly(expected, within(1e-8));
  }

  @Test
  void aModelFollowsTheDenseFormula() {
    Model model =
        GFRFT
            .fitting(Choice.of(TestPriors.STOCHASTIC))
            .samples(SAMPLES)
            .filter(Response.named("g2"))
            .storeRowMean(false)
            .order(0.4)
            .fit()
            .model();
    assertClose(
        model.reconstruct(model.sample(SIGNALS)), estimates(TestPriors.STOCHASTIC, 0.4), 1e-9);
  }

  @Test
  void aModelWithADecoderOpensWithTheFamily() {
    Model model = GFRFT.fitting(Choice.of(TestPriors.CLIPPED)).order(0.4).fit().model();
    Model opened = Model.of(model.contents(), TestPriors.PLUGINS.with(new Twisted(1, 1)));
    assertClose(
        opened.reconstruct(opened.sample(SIGNALS)),
        model.reconstruct(model.sample(SIGNALS)),
        1e-10);
  }

  @Test
  void eachTileHasAFamilyOfItsOwn() {
    Gfrft tiled = builder(1, 1).tiles(10).build();
    Matrix weights = GRAPH.adjacency();
    Matrix spectra = tiled.transform(0.4, SIGNALS);
    assertThat(tiled.tiles()).hasSizeGreaterThan(1);
    for (int[] nodes : tiled.tiles()) {
      Spectrum own = Gfrft.of(Graph.of(weights.selectRows(nodes).selectColumns(nodes))).spectrum();
      assertClose(
          spectra.selectColumns(nodes),
          product(SIGNALS.selectColumns(nodes), twisted(own, 0.4).transpose()),
          1e-10);
    }
  }

  @Test
  void hasNoPlanesToGiveOrdersTo() {
    Fitting fitting = GFRFT.fitting(Choice.of(TestPriors.STOCHASTIC)).history(random(40, SIZE, 2));
    assertThatThrownBy(() -> fitting.orderForEachPlane().fit())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("plane");
  }

  @Test
  void aFaultyFamilyIsNamed() {
    assertThatThrownBy(() -> builder(1.001, 1).build().domain(0.4))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("twisted", "not orthogonal");
    assertThatThrownBy(() -> builder(1, -1).build().domain(0.4))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("twisted", "do not ascend");
  }
}
