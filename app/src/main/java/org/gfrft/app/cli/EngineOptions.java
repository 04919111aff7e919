package org.gfrft.app.cli;

import java.util.Optional;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.PluginKind;
import org.gfrft.io.Network;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The flags that choose a graph's transform and the back end. */
public final class EngineOptions {
  @Option(
      names = "--transform",
      paramLabel = "NAME",
      description = "laplacian (default), normalized, adjacency or directed.")
  private @Nullable String transform;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "ojalgo or openblas. Default: by the graph's size.")
  private @Nullable String backend;

  Gfrft.Builder builder(Job job, Network network) {
    Gfrft.Builder builder = Gfrft.builder(network.graph()).plugins(job.plugins());
    job.choice(PluginKind.TRANSFORM, transform, network.nodes()).ifPresent(builder::transform);
    return builder;
  }

  Optional<Choice> backend(Job job) {
    job.flags().use("--backend");
    return Optional.ofNullable(backend).map(Choice::of);
  }

  Gfrft open(Job job, Gfrft.Builder builder) {
    backend(job).ifPresent(builder::backend);
    Gfrft gfrft = builder.build();
    // Asking loads the back end, while the warm-up is still busy with Guice.
    LoggerFactory.getLogger(EngineOptions.class).debug("the back end is {}", gfrft.backend());
    job.awaitWarmUp();
    return gfrft;
  }
}
