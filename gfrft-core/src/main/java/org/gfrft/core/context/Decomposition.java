package org.gfrft.core.context;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Spectrum;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Options;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.operator.OperatorAlgebra;
import org.gfrft.core.transform.FourierBasis;
import org.gfrft.core.transform.FractionalTransform;
import org.slf4j.LoggerFactory;

/** One graph under one transform, decomposed. It is immutable, and serves any number of runs. */
public final class Decomposition {
  private final Graph graph;
  private final FractionalTransform transform;
  private final Optional<Transform.Family> family;

  private Decomposition(
      Graph graph, FractionalTransform transform, Optional<Transform.Family> family) {
    this.graph = graph;
    this.transform = transform;
    this.family = family;
  }

  private record Request(Graph graph, Options options, LinearAlgebra algebra)
      implements Transform.Request {}

  /** Takes N³ steps, or refuses at once if the memory will not do. */
  public static Decomposition of(Graph graph, Configured<Transform> plugin, LinearAlgebra algebra) {
    DenseMemory.here().require(graph.size());
    LoggerFactory.getLogger(Decomposition.class)
        .debug("decomposing a {} with {}", graph, algebra.name());
    Spectrum spectrum =
        FourierBasis.of(
            algebra.eigen(plugin.call(() -> variation(graph, plugin, algebra))), algebra);
    Decomposition powers =
        new Decomposition(graph, new FractionalTransform(spectrum, algebra), Optional.empty());
    RunContext runContext = powers.runContext(note -> {});
    return plugin
        .call(() -> plugin.plugin().family(new PluginContext(runContext, plugin)))
        .map(family -> powers.with(new CheckedFamily(plugin, family, runContext.operators())))
        .orElse(powers);
  }

  private static Matrix variation(
      Graph graph, Configured<Transform> plugin, LinearAlgebra algebra) {
    Matrix matrix = plugin.plugin().variation(new Request(graph, plugin.options(), algebra));
    return FourierBasis.symmetric(Configured.shaped("L", matrix, graph.size(), graph.size()));
  }

  private Decomposition with(Transform.Family own) {
    return new Decomposition(graph, transform, Optional.of(own));
  }

  public Spectrum spectrum() {
    return transform.spectrum();
  }

  /** Returns a fresh run context with no history, for signals of power 1 at each node. */
  public RunContext runContext(Consumer<String> notes) {
    return new RunContext(
        graph, new OperatorAlgebra(transform, family), Optional.empty(), graph.size(), notes);
  }

  /** A family whose failures name its plugin. Order 1 is asked for often, so it is kept. */
  private static final class CheckedFamily implements Transform.Family {
    private final Configured<Transform> plugin;
    private final Transform.Family family;
    private final OperatorAlgebra operators;
    private final int size;
    private final Operator atOne;

    CheckedFamily(
        Configured<Transform> plugin, Transform.Family family, OperatorAlgebra operators) {
      this.plugin = plugin;
      this.family = family;
      this.operators = operators;
      size = operators.transform().size();
      atOne = ask(1);
    }

    @Override
    public Operator transform(double order) {
      return order == 1 ? atOne : ask(order);
    }

    private Operator ask(double order) {
      return plugin.call(
          () ->
              operators.adoptOrthogonal(
                  Configured.shaped("its transform", family.transform(order), size, size)));
    }

    @Override
    public double[] frequencies(double order) {
      return plugin.call(
          () -> {
            double[] values = Configured.shaped("its frequencies", family.frequencies(order), size);
            if (values[0] < 0
                || values[size - 1] == 0
                || IntStream.range(1, size).anyMatch(i -> values[i] < values[i - 1])) {
              throw new IllegalStateException(
                  "its frequencies at order " + order + " do not ascend from 0 or more to above 0");
            }
            return values;
          });
    }
  }
}
