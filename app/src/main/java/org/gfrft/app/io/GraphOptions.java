package org.gfrft.app.io;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.gfrft.api.BadInputException;
import org.gfrft.app.io.graph.GraphReader;
import org.gfrft.app.io.graph.GraphSettings;
import org.gfrft.app.io.graph.Network;
import org.gfrft.app.io.graph.Positions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a graph. */
public final class GraphOptions {
  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description = "A matrix or edge list. FILE:NAME picks a variable; - is standard input.")
  private @Nullable String graph;

  @Option(
      names = "--distances",
      paramLabel = "FILE",
      description = "A list (from, to, distance) or matrix of distances.")
  private @Nullable String distances;

  @Option(
      names = "--coords",
      paramLabel = "FILE",
      description = "Positions of the nodes, to be joined to their nearest neighbours.")
  private @Nullable String coords;

  @Option(names = "--layout", paramLabel = "FILE", description = "Positions for maps only.")
  private @Nullable String layout;

  @Option(names = "--first-nodes", paramLabel = "N", description = "Keep the first N nodes.")
  private @Nullable Integer firstNodes;

  @Option(
      names = "--sigma",
      paramLabel = "S",
      description = "A distance d weighs exp(-(d/S)^2). Default: the distances' deviation.")
  private @Nullable Double sigma;

  @Option(
      names = "--min-weight",
      paramLabel = "W",
      description = "Cut weights from distances below W. Default: 0.1.")
  private double minWeight = 0.1;

  @Option(
      names = "--neighbours",
      paramLabel = "N",
      description = "Join each position to its N nearest. Default: 6.")
  private int neighbours = 6;

  @Option(
      names = "--graph-form",
      paramLabel = "matrix|list",
      description = "What the graph's table is, where it could be either.")
  private @Nullable String form;

  @Option(
      names = "--axes",
      paramLabel = "xy|lat-lon|lon-lat",
      description = "What the coordinates are, where no header says.")
  private @Nullable String axes;

  /** Returns whether a file was named for the graph. */
  public boolean isGiven() {
    return graph != null || distances != null || coords != null;
  }

  /** Returns how many nearest neighbours to join, for a generated graph too. */
  public int neighbours() {
    return neighbours;
  }

  /** Reads the graph, with its layout, and cuts it to the first nodes. */
  public Network read(Inputs inputs) {
    if ((graph == null ? 0 : 1) + (distances == null ? 0 : 1) + (coords == null ? 0 : 1) != 1) {
      throw new BadInputException(
          "name the graph with one of --graph, --distances and --coords"
              + (isGiven() ? "; --layout adds positions to a graph" : ""));
    }
    GraphSettings settings = settings();
    if (graph != null) {
      return complete(inputs, inputs.read(graph, new GraphReader(settings)::weights));
    }
    if (coords != null) {
      return complete(
          inputs,
          inputs.read(coords, file -> Positions.read(file, settings).toNetwork(neighbours)));
    }
    OptionalDouble scale = sigma == null ? OptionalDouble.empty() : OptionalDouble.of(sigma);
    return complete(
        inputs,
        inputs.read(
            Objects.requireNonNull(distances),
            file -> new GraphReader(settings).distances(file, scale, minWeight)));
  }

  /** Applies --first-nodes and --layout, as {@link #read} does, to a generated network. */
  public Network complete(Inputs inputs, Network whole) {
    Network network = firstNodes == null ? whole : whole.firstNodes(firstNodes);
    if (layout == null) {
      return network;
    }
    return inputs.read(
        layout, file -> Positions.read(file, settings()).place(network, inputs.byPosition()));
  }

  private GraphSettings settings() {
    if (sigma != null && !(sigma > 0 && Double.isFinite(sigma))) {
      throw new BadInputException("--sigma must be a positive distance, not " + sigma);
    }
    if (!(minWeight >= 0 && minWeight <= 1)) {
      throw new BadInputException("--min-weight must be from 0 to 1, not " + minWeight);
    }
    if (neighbours < 1) {
      throw new BadInputException("--neighbours must be at least 1, not " + neighbours);
    }
    return new GraphSettings(
        Choices.of(
            "--graph-form",
            form,
            Map.of("matrix", GraphSettings.Form.MATRIX, "list", GraphSettings.Form.LIST)),
        Choices.of(
            "--axes",
            axes,
            Map.of(
                "xy",
                GraphSettings.Axes.XY,
                "lat-lon",
                GraphSettings.Axes.LAT_LON,
                "lon-lat",
                GraphSettings.Axes.LON_LAT)),
        firstNodes == null ? OptionalInt.empty() : OptionalInt.of(Math.max(0, firstNodes)));
  }
}
