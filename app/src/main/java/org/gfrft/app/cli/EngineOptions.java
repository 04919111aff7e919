package org.gfrft.app.cli;

import org.gfrft.api.Graph;
import org.gfrft.app.io.Inputs;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.PluginKind;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The flags that choose a graph's transform and the back end. */
public final class EngineOptions {
  @Option(
      names = "--transform",
      paramLabel = "NAME",
      description = "laplacian (default), normalized or adjacency.")
  private String transform = "laplacian";

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "ojalgo or openblas. Default: by the graph's size.")
  private @Nullable String backend;

  public Gfrft open(Job job, Inputs inputs, Graph graph) {
    Gfrft.Builder builder =
        Gfrft.builder(graph)
            .plugins(job.plugins())
            .transform(job.choice(PluginKind.TRANSFORM, transform, inputs));
    Gfrft gfrft = (backend == null ? builder : builder.backend(Choice.of(backend))).build();
    // Asking loads the back end, while the warm-up is still busy with Guice.
    LoggerFactory.getLogger(EngineOptions.class).debug("the back end is {}", gfrft.backend());
    job.awaitWarmUp();
    return gfrft;
  }

  /** Returns the transform as the user wrote it. */
  public String transform() {
    return transform;
  }
}
