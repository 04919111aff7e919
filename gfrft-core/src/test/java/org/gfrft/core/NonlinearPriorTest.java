package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.core.Examples.random;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Decoder;
import org.gfrft.api.Domain;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.NonlinearPrior;
import org.gfrft.api.spi.PluginException;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A linear prior that hides behind a decoder must get from the engines what it gets openly. */
class NonlinearPriorTest {
  private static final int SIZE = 24;
  private static final Graph GRAPH = Examples.sensors(SIZE);
  private static final Matrix SIGNALS = random(4, SIZE, 1);
  private static final Matrix PAST = random(60, SIZE, 2).plus(Matrix.of(60, SIZE, (i, j) -> j % 3));
  private static final Choice OPEN = Choice.of(TestPriors.STOCHASTIC);
  private static final Choice HIDDEN = Choice.of("hidden");
  private static final Choice UNCONSTRAINED = Choice.of("unconstrained");

  private record Decoding(String name, Function<Context, NonlinearPrior.Prepared> formula)
      implements NonlinearPrior {
    @Override
    public String description() {
      return "A test";
    }

    @Override
    public NonlinearPrior.Prepared prepare(Context context) {
      return formula.apply(context);
    }
  }

  private record Hidden(Prior.Prepared linear) implements NonlinearPrior.Prepared {
    static Hidden on(Context context) {
      Prior open = (Prior) TestPriors.PLUGINS.find(PluginKind.PRIOR, OPEN.name()).plugin();
      return new Hidden(open.prepare(context));
    }

    @Override
    public Decoder decoder(Setting setting) {
      return linear.design(setting).decoder().toMatrix()::times;
    }

    @Override
    public Optional<double[]> mean() {
      return linear.mean();
    }

    @Override
    public Optional<Operator> covariance(Domain domain) {
      return linear.covariance(domain);
    }

    @Override
    public boolean isEmpirical() {
      return linear.isEmpirical();
    }
  }

  private static Gfrft.Builder builder(Prior prior) {
    return Gfrft.builder(GRAPH).plugins(TestPriors.PLUGINS.with(prior));
  }

  private static Gfrft gfrft(int tile) {
    return builder(new Decoding("hidden", Hidden::on)).tiles(tile).build();
  }

  private static Study study(Gfrft gfrft) {
    return gfrft.study(SIGNALS).samples(6).orders(Orders.of(0, 0.4, 1)).baselines();
  }

  @ParameterizedTest
  @CsvSource({
    "spectral, 24, 1", "principal, 24, 1", "nodes, 24, 1",
    "spectral, 12, 1", "spectral, 24, 2", "nodes, 12, 2"
  })
  void hasTheSameErrorsWithNoiseTrialsTilesAndBlocks(String sampler, int tile, int block) {
    List<Result> results =
        study(gfrft(tile))
            .history(PAST)
            .blocks(Blocks.of(block))
            .sampler(Choice.of(sampler))
            .noise(0.05)
            .sampleNoise(0.02)
            .trials(3)
            .priors(OPEN, HIDDEN)
            .modes(UNCONSTRAINED)
            .compare()
            .results();
    Result open = results.get(0);
    Result hidden = results.get(1);
    assertThat(hidden.method()).isEqualTo("hidden/unconstrained");
    assertThat(hidden.score(3).curve()).containsExactly(open.score(3).curve(), within(1e-8));
    assertThat(hidden.estimate(1, 0.7)).containsExactly(open.estimate(1, 0.7), within(1e-9));
    assertThat(hidden.overall().errorAtHistoryOrder().orElseThrow().value())
        .isCloseTo(open.overall().errorAtHistoryOrder().orElseThrow().value(), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "spectral, 24, 1", "principal, 24, 1", "nodes, 24, 1",
    "spectral, 12, 1", "spectral, 24, 2", "nodes, 12, 2"
  })
  void hasTheSameEstimatesThroughAStoredModel(String sampler, int tile, int block) {
    Function<Choice, Model> fit =
        prior ->
            gfrft(tile)
                .fitting(prior)
                .history(PAST)
                .blocks(Blocks.of(block))
                .sampler(Choice.of(sampler))
                .samples(6)
                .orders(Orders.of(0, 0.4, 1))
                .fit()
                .model();
    Model open = fit.apply(OPEN);
    Model hidden =
        Model.of(
            fit.apply(HIDDEN).contents(),
            TestPriors.PLUGINS.with(new Decoding("hidden", Hidden::on)));
    Examples.assertClose(
        hidden.reconstruct(hidden.sample(SIGNALS)), open.reconstruct(open.sample(SIGNALS)), 1e-8);
  }

  @Test
  void isScoredAsItIsAndNotAsItsMatrix() {
    Prior cubes =
        new Decoding(
            "cubes", context -> setting -> y -> cubed(setting.sampling().transpose().apply(y)));
    int[] nodes = {1, 4, 9, 16, 20, 23};
    Result result =
        study(builder(cubes).build())
            .normalization(Normalization.NONE)
            .sampler(Choice.of("nodes"))
            .nodes(nodes)
            .priors(Choice.of("cubes"))
            .compare()
            .results()
            .get(0);
    double[] missed = SIGNALS.row(0);
    Arrays.stream(nodes).forEach(node -> missed[node] -= Math.pow(missed[node], 3));
    double error = 10 * Math.log10(Arrays.stream(missed).map(v -> v * v).sum() / SIZE);
    assertThat(result.score(0).curve()[1]).isCloseTo(error, within(1e-9));
  }

  private static double[] cubed(double[] values) {
    return Arrays.stream(values).map(value -> value * value * value).toArray();
  }

  @Test
  void aModeThatNeedsLinearityIsRefusedOrLeftOut() {
    String clash = "mode 'predefined' needs a linear prior, and 'hidden' is not linear";
    Choice predefined = Choice.of("predefined");
    assertThatThrownBy(study(gfrft(SIZE)).priors(HIDDEN).modes(predefined)::compare)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(clash);
    assertThatThrownBy(gfrft(SIZE).fitting(HIDDEN).mode(predefined).order(0.5)::fit)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(clash);

    Comparison both = study(gfrft(SIZE)).priors(HIDDEN).modes(UNCONSTRAINED, predefined).compare();
    assertThat(both.results())
        .extracting(Result::method)
        .contains("hidden/unconstrained")
        .doesNotContain("hidden/predefined");
    assertThat(both.notes()).anyMatch(note -> note.contains(clash));
  }

  @Test
  void aFaultyDecoderIsNamed() {
    Prior faulty = new Decoding("faulty", context -> setting -> samples -> samples);
    assertThatThrownBy(study(builder(faulty).build()).priors(Choice.of("faulty"))::compare)
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("faulty", "the estimate is 6×1, not 24×1");
  }

  /** Cubes leave unit vectors as they are, so this operator's matrix is that of the one inside. */
  private static Operator cubing(Operator inside) {
    return (Operator)
        Proxy.newProxyInstance(
            Operator.class.getClassLoader(),
            new Class<?>[] {Operator.class},
            (proxy, method, arguments) ->
                arguments != null && arguments[0] instanceof double[] vector
                    ? inside.apply(cubed(vector))
                    : method.invoke(inside, arguments));
  }

  @Test
  void anOperatorThatIsNotLinearIsRefusedByName() {
    Prior faulty =
        new TestPriors.Formula(
            "faulty",
            context ->
                setting ->
                    new Recovery(
                        setting.sampling().transpose(), cubing(context.operators().identity(6))));
    assertThatThrownBy(study(builder(faulty).build()).priors(Choice.of("faulty"))::compare)
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("faulty", "is not linear", "NonlinearPrior");
  }
}
