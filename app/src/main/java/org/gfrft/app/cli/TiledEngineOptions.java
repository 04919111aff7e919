package org.gfrft.app.cli;

import org.gfrft.core.Gfrft;
import org.gfrft.io.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The engine's flags, for the commands that can cut a graph into tiles. */
public final class TiledEngineOptions {
  @Mixin private EngineOptions engine = new EngineOptions();

  @Option(
      names = "--tile",
      paramLabel = "M",
      description =
          "Cut the graph into tiles of at most M nodes, such as 256, each with its own transform.")
  private @Nullable Integer tile;

  public Gfrft open(Job job, Network network) {
    job.flags().useAll(TiledEngineOptions.class);
    job.flags().use("--transform");
    Gfrft.Builder builder = engine.builder(job, network);
    return engine.open(job, tile == null ? builder : builder.tiles(tile));
  }
}
