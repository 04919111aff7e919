package org.gfrft.app.cli;

import java.util.Objects;
import org.gfrft.api.BadInputException;
import org.gfrft.io.DataReader;
import org.gfrft.io.GraphReading;
import org.gfrft.io.Network;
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

  @Option(
      names = "--layout",
      paramLabel = "FILE",
      description = "Positions for maps, tiles and plugins. They change no edge.")
  private @Nullable String layout;

  @Option(names = "--first-nodes", paramLabel = "N", description = "Keep the first N nodes.")
  private @Nullable Integer firstNodes;

  @Option(names = "--table-nodes", description = "Keep only the nodes that the table has.")
  private boolean tableNodes;

  @Option(
      names = "--sigma",
      paramLabel = "S",
      description = "A distance d weighs exp(-(d/S)^2). Default: the distances' deviation.")
  private @Nullable Double sigma;

  @Option(
      names = "--min-weight",
      paramLabel = "W",
      description = "Cut weights from distances below W. Default: 0.1.")
  private @Nullable Double minWeight;

  @Option(
      names = "--neighbours",
      paramLabel = "N",
      description = "Join each position to its N nearest. Default: 6.")
  private @Nullable Integer neighbours;

  @Option(
      names = "--graph-form",
      paramLabel = "matrix|list|arcs",
      description = "What the graph's table is, where it could be either. arcs: a directed list.")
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
    return neighbours == null ? GraphReading.DEFAULT_NEIGHBOURS : neighbours;
  }

  /** Reads the graph, with its layout, and cuts it to the first nodes. */
  public Network read(Job job, DataReader inputs) {
    return reading(job, inputs).read();
  }

  /** Starts on the graph, with the settings that the flags give. */
  public GraphReading reading(Job job, DataReader inputs) {
    if ((graph == null ? 0 : 1) + (distances == null ? 0 : 1) + (coords == null ? 0 : 1) != 1) {
      throw new BadInputException(
          "name the graph with one of --graph, --distances and --coords"
              + (isGiven() ? "; --layout adds positions to a graph" : ""));
    }
    job.flags().useAll(GraphOptions.class);
    InputOptions.useForText(job.flags());
    return settled(
        job.flags(),
        graph != null
            ? inputs.graph(graph)
            : coords != null
                ? inputs.coordinates(coords)
                : inputs.distances(Objects.requireNonNull(distances)));
  }

  /** Reads with the settings that the flags give. */
  Network read(FlagUse flags, GraphReading reading) {
    return settled(flags, reading).read();
  }

  private GraphReading settled(FlagUse flags, GraphReading reading) {
    flags.use("--first-nodes", "--layout");
    flags.useIf(false, "--table-nodes"); // Until a table is read.
    if (layout != null) {
      InputOptions.useForText(flags);
      flags.use("--axes", "--by-position");
    }
    Flags.pass("--sigma", sigma, reading::sigma);
    Flags.pass("--min-weight", minWeight, reading::minWeight);
    // A generated graph has taken its neighbours already.
    Flags.pass("--neighbours", isGiven() ? neighbours : null, reading::neighbours);
    Flags.pass("--first-nodes", firstNodes, reading::firstNodes);
    Flags.pass("--layout", layout, reading::layout);
    Choices.of("--graph-form", form, GraphReading.Form.class).ifPresent(reading::form);
    Choices.of("--axes", axes, GraphReading.Axes.class).ifPresent(reading::axes);
    return reading.tableNodes(tableNodes);
  }
}
