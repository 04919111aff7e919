package org.gfrft.app.cli;

import java.util.Optional;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.PluginKind;
import org.gfrft.io.DataReader;
import org.gfrft.io.Gaps;
import org.gfrft.io.Network;
import org.gfrft.io.SignalTable;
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
  @Mixin private TiledEngineOptions engine = new TiledEngineOptions();
  @Mixin private InputOptions input = new InputOptions();

  /** What the flags name. */
  public record Material(
      Network network, Gfrft gfrft, Optional<SignalTable> history, Optional<Choice> prior) {}

  public Material read(Job job) {
    job.flags().use("--prior");
    DataReader inputs = job.inputs(input);
    Network given = graph.read(job, inputs);
    Optional<SignalTable> past =
        history.isGiven()
            ? Optional.of(history.read(job, inputs, given.nodes(), Gaps.ALLOWED))
            : Optional.empty();
    Network network = past.map(table -> given.named(table.nodes())).orElse(given);
    Optional<Choice> chosen = job.choice(PluginKind.PRIOR, prior, network.nodes());
    return new Material(network, engine.open(job, network), past, chosen);
  }
}
