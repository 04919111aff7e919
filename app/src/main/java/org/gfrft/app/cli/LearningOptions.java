package org.gfrft.app.cli;

import java.util.Optional;
import org.gfrft.app.io.GraphOptions;
import org.gfrft.app.io.HistoryOptions;
import org.gfrft.app.io.InputOptions;
import org.gfrft.app.io.Inputs;
import org.gfrft.app.io.graph.Network;
import org.gfrft.app.io.table.Gaps;
import org.gfrft.app.io.table.SignalTable;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.PluginKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that {@code fit} and {@code place} share: a graph, its history, and one prior. */
public final class LearningOptions {
  @Option(
      names = "--prior",
      paramLabel = "NAME",
      description = "As NAME:option=value. Default: learned with --history, else stochastic.")
  private @Nullable String prior;

  @Mixin private GraphOptions graph = new GraphOptions();
  @Mixin private HistoryOptions history = new HistoryOptions();
  @Mixin private EngineOptions engine = new EngineOptions();
  @Mixin private InputOptions input = new InputOptions();

  /** What the flags name. */
  public record Material(
      Inputs inputs, Network network, Gfrft gfrft, Optional<SignalTable> history, Choice prior) {}

  public Material read(Job job) {
    Inputs inputs = job.inputs(input);
    Network given = graph.read(inputs);
    Optional<SignalTable> past =
        history.isGiven()
            ? Optional.of(history.read(inputs, given.nodes(), Gaps.ALLOWED))
            : Optional.empty();
    Network network = past.map(table -> given.named(table.nodes())).orElse(given);
    Choice chosen = job.choice(PluginKind.PRIOR, priorOrDefault(prior, past.isPresent()), inputs);
    return new Material(inputs, network, engine.open(job, inputs, network.graph()), past, chosen);
  }

  /** Returns the prior of a command that takes just one. Both defaults have a covariance. */
  public static String priorOrDefault(@Nullable String chosen, boolean hasHistory) {
    return chosen != null ? chosen : hasHistory ? "learned" : "stochastic";
  }

  /** Returns the transform as the user wrote it. */
  public String transform() {
    return engine.transform();
  }
}
