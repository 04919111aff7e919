package org.gfrft.core;

import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.Domain;
import org.gfrft.api.Graph;
import org.gfrft.api.History;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.NonlinearPrior;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Setting;

/** Priors for testing the engines, since core brings none. */
final class TestPriors {
  /** A low-pass Γ; with a history, that history's mean and covariance. */
  static final String STOCHASTIC = "test-stochastic";

  /** The history's covariance, with 2% more on its diagonal. It runs only when it is named. */
  static final String SAMPLE_COVARIANCE = "test-sample";

  static final String SUBSPACE = "test-subspace";
  static final String BANDLIMITED = "test-bandlimited";

  /** The subspace prior's estimate, cut off at ±1. */
  static final String CLIPPED = "test-clipped";

  record Formula(String name, Function<Context, Prior.Prepared> formula) implements Prior {
    @Override
    public String description() {
      return "A test";
    }

    @Override
    public boolean runsByDefault() {
      return !name.equals(SAMPLE_COVARIANCE);
    }

    @Override
    public Prepared prepare(Context context) {
      return formula.apply(context);
    }
  }

  private record Clipped(String name, String description) implements NonlinearPrior {
    @Override
    public NonlinearPrior.Prepared prepare(Context context) {
      double[] offset =
          context.history().map(History::mean).orElse(new double[context.graph().size()]);
      return setting -> {
        Operator linear = within(setting.atOrderOne().sampling().transpose(), setting).decoder();
        return samples -> {
          double[] estimate = linear.apply(samples);
          Arrays.setAll(estimate, i -> Math.max(-1, Math.min(1, estimate[i])) + offset[i] / 1000);
          return estimate;
        };
      };
    }
  }

  static final Plugins PLUGINS =
      Plugins.installed()
          .with(new Formula(STOCHASTIC, TestPriors::wiener))
          .with(
              new Formula(
                  SUBSPACE,
                  context ->
                      setting ->
                          within(
                              setting.domain().unfolding(setting.filter(), setting.samples()),
                              setting)))
          .with(
              new Formula(
                  BANDLIMITED,
                  context ->
                      setting ->
                          within(
                              context
                                  .operators()
                                  .selection(IntStream.range(0, setting.samples()).toArray())
                                  .times(setting.domain().transform())
                                  .transpose(),
                              setting)))
          .with(new Formula(SAMPLE_COVARIANCE, TestPriors::sampleCovariance))
          .with(new Clipped(CLIPPED, "A test"));

  private TestPriors() {}

  static Gfrft on(Graph graph) {
    return builder(graph).build();
  }

  static Gfrft.Builder builder(Graph graph) {
    return Gfrft.builder(graph).plugins(PLUGINS);
  }

  private static Recovery within(Operator generator, Setting setting) {
    return new Recovery(generator, setting.sampling().times(generator).pseudoInverse());
  }

  static Prior.Prepared wiener(Context context) {
    Response lowpass = Response.named("lowpass");
    Operator smooth =
        context
            .domain(1)
            .filter(lowpass)
            .times(context.signalEnergy() / Arrays.stream(context.spectrum().gains(lowpass)).sum());
    Operator gamma =
        context
            .history()
            .map(
                past ->
                    context
                        .operators()
                        .dense(past.scatter(past.mean()))
                        .plus(context.domain(1).filter(lowpass).times(0.1)))
            .orElse(smooth);
    return wiener(context, gamma);
  }

  private static Prior.Prepared sampleCovariance(Context context) {
    History past = context.history().orElseThrow();
    Matrix scatter = past.scatter(past.mean());
    return wiener(
        context,
        context
            .operators()
            .dense(scatter)
            .plus(context.operators().diagonal(scatter.diagonal()).times(0.02)));
  }

  static Prior.Prepared wiener(Context context, Operator gamma) {
    return new Prior.Prepared() {
      @Override
      public Recovery design(Setting setting) {
        Operator basis = gamma.times(setting.sampling().transpose());
        return new Recovery(basis, setting.sampling().times(basis).plus(setting.noise()).inverse());
      }

      @Override
      public Optional<double[]> mean() {
        return context.history().map(History::mean);
      }

      @Override
      public Optional<Operator> covariance(Domain domain) {
        return Optional.of(gamma);
      }

      @Override
      public boolean isEmpirical() {
        return context.history().isPresent();
      }
    };
  }
}
