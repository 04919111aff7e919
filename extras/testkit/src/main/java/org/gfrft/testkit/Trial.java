package org.gfrft.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Options;
import org.gfrft.api.spi.Plugin;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Orders;
import org.gfrft.core.Plugins;
import org.gfrft.core.Result;
import org.gfrft.core.Study;

/** One plugin on one graph, inside the real framework. */
record Trial(Graph graph, Plugin plugin, Map<String, ?> options) {
  /** The node domain, the Fourier domain, an order between them and one on each side. */
  static final List<Double> ORDERS = List.of(0.0, 0.37, 1.0, -0.6, 1.5);

  static boolean isAmong(Plugins plugins, Plugin plugin) {
    return plugins.all().stream().anyMatch(known -> known.plugin().getClass() == plugin.getClass());
  }

  Choice choice() {
    Choice choice = Choice.of(plugin.name());
    for (Map.Entry<String, ?> option : options.entrySet()) {
      choice = choice.with(option.getKey(), option.getValue());
    }
    return choice;
  }

  /** Returns a builder that knows the plugin, whether or not it is declared as a service. */
  Gfrft.Builder builder(Plugin... helpers) {
    Plugins plugins = Plugins.installed().with(new LowpassPrior());
    for (Plugin helper : helpers) {
      plugins = plugins.with(helper);
    }
    return Gfrft.builder(graph())
        .plugins(isAmong(plugins, plugin) ? plugins : plugins.with(plugin));
  }

  /** Returns a study with a history and one plain prior, for a contract to put its plugin into. */
  Study study() {
    return study(builder());
  }

  static Study study(Gfrft.Builder builder) {
    return builder
        .build()
        .study(Fixture.signals(2, 2))
        .history(Fixture.signals(40, 3))
        .samples(Fixture.SAMPLES)
        .orders(Orders.of(0, 0.37))
        .priors(Choice.of(LowpassPrior.NAME))
        .baselines();
  }

  /** Runs a study, which itself refuses a wrong shape or a NaN from any plugin. */
  static void assertRuns(Study study) {
    for (Result result : study.compare().results()) {
      assertTrue(
          Arrays.stream(result.estimate(0, 0.37)).allMatch(Double::isFinite),
          result.method() + " gives a NaN or infinite estimate");
    }
  }

  /** Returns what the framework would tell the plugin, so that a contract can call it directly. */
  PluginRequest request() {
    Eavesdropper eavesdropper = new Eavesdropper();
    return overheard(builder(eavesdropper), eavesdropper);
  }

  /** Returns what the framework would tell the plugin under the transform of a matrix L. */
  PluginRequest request(Matrix variation) {
    Eavesdropper eavesdropper = new Eavesdropper();
    Transform given = new GivenVariation(variation);
    return overheard(builder(eavesdropper, given).transform(Choice.of(given.name())), eavesdropper);
  }

  private PluginRequest overheard(Gfrft.Builder builder, Eavesdropper eavesdropper) {
    study(builder).priors().baselines(Choice.of(eavesdropper.name())).compare();
    return new PluginRequest(eavesdropper.heard.get(0), Options.of(plugin, options), true);
  }

  private record GivenVariation(Matrix matrix) implements Transform {
    @Override
    public String name() {
      return "testkit-given";
    }

    @Override
    public String description() {
      return "A given matrix, with the powers of its F";
    }

    @Override
    public Matrix variation(Transform.Request request) {
      return matrix;
    }
  }

  private static final class Eavesdropper implements Baseline {
    private final List<Context> heard = new ArrayList<>();

    @Override
    public String name() {
      return "testkit-eavesdropper";
    }

    @Override
    public String description() {
      return "Keeps the context that it is given";
    }

    @Override
    public Prepared prepare(Baseline.Request request) {
      heard.add(request);
      return samples -> new double[Fixture.NODES];
    }
  }
}
