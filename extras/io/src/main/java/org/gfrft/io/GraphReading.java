package org.gfrft.io;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.gfrft.api.BadInputException;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.graph.GraphReader;
import org.gfrft.io.graph.GraphSettings;
import org.gfrft.io.graph.Pieces;
import org.gfrft.io.graph.Positions;
import org.gfrft.io.shape.Variables;
import org.jspecify.annotations.Nullable;

/**
 * The settings with which one graph is read. What is not set is found from the file.
 *
 * @since 1.1
 */
public final class GraphReading {
  /** To how many of its nearest a position is joined by default. */
  public static final int DEFAULT_NEIGHBOURS = 6;

  private static final double DEFAULT_MIN_WEIGHT = 0.1;

  private final DataReader reader;
  private final Function<GraphSettings, Network> whole;
  private Optional<Form> form = Optional.empty();
  private Optional<Axes> axes = Optional.empty();
  private OptionalInt firstNodes = OptionalInt.empty();
  private Optional<Double> sigma = Optional.empty();
  private Optional<Double> minWeight = Optional.empty();
  private Optional<Integer> neighbours = Optional.empty();
  private @Nullable String layout;
  private boolean tableNodes;

  /**
   * What a table of numbers describes.
   *
   * @since 1.1
   */
  public enum Form {
    /** A square matrix, with a row and a column for each node. */
    MATRIX,
    /** A list of links, which is directed only if some pair of nodes appears both ways. */
    LIST,
    /** A list of links that each point one way. */
    ARCS
  }

  /**
   * What two columns of coordinates are.
   *
   * @since 1.1
   */
  public enum Axes {
    /** Coordinates in a plane. */
    XY,
    /** Latitude, then longitude, in degrees. */
    LAT_LON,
    /** Longitude, then latitude, in degrees. */
    LON_LAT
  }

  GraphReading(DataReader reader, Function<GraphSettings, Network> whole) {
    this.reader = reader;
    this.whole = whole;
  }

  /** Says what the graph's table is, where it could be either. */
  public GraphReading form(Form form) {
    this.form = Optional.of(form);
    return this;
  }

  /** Says what the coordinates are, where no header does. */
  public GraphReading axes(Axes axes) {
    this.axes = Optional.of(axes);
    return this;
  }

  /** Keeps the first nodes. Tables may still have columns for the others. */
  public GraphReading firstNodes(int count) {
    this.firstNodes = OptionalInt.of(count);
    return this;
  }

  /**
   * Keeps only the nodes that the first table has: {@link Network#named} cuts the graph to them.
   */
  public GraphReading tableNodes(boolean only) {
    this.tableNodes = only;
    return this;
  }

  /** Sets σ in the weight exp(−(d/σ)²) of a distance d. The default is the distances' deviation. */
  public GraphReading sigma(double distance) {
    if (!(distance > 0 && Double.isFinite(distance))) {
      throw new BadInputException("sigma must be a positive distance, not " + distance);
    }
    this.sigma = Optional.of(distance);
    return this;
  }

  /** Cuts the weights from distances below this one. The default is 0.1. */
  public GraphReading minWeight(double weight) {
    if (!(weight >= 0 && weight <= 1)) {
      throw new BadInputException("the least weight must be from 0 to 1, not " + weight);
    }
    this.minWeight = Optional.of(weight);
    return this;
  }

  /** Joins each position of a coordinate file to so many of its nearest. */
  public GraphReading neighbours(int count) {
    if (count < 1) {
      throw new BadInputException("a node needs at least 1 neighbour, not " + count);
    }
    this.neighbours = Optional.of(count);
    return this;
  }

  /** Names a file of positions, which change no edge. */
  public GraphReading layout(String file) {
    this.layout = file;
    return this;
  }

  /** Reads the graph and its layout. */
  public Network read() {
    GivenSettings given = reader.given();
    GraphSettings settings =
        new GraphSettings(
            given.of(Remedy.GRAPH_FORM, form),
            given.of(Remedy.AXES, axes),
            reader.tables().idColumn(),
            given.of(Remedy.SIGMA, sigma),
            given.of(Remedy.MIN_WEIGHT, minWeight),
            given.of(Remedy.NEIGHBOURS, neighbours));
    Network all = whole.apply(settings);
    Network network = firstNodes.isPresent() ? all.firstNodes(firstNodes.getAsInt()) : all;
    Network placed =
        layout == null
            ? network
            : reader.read(
                layout,
                file ->
                    Positions.read(file, settings).place(network, reader.tables().byPosition()));
    return tableNodes ? placed.awaitingTable() : placed;
  }

  /**
   * Reads the graph, and returns what was understood of it. A refusal is part of the result.
   *
   * @since 1.2
   */
  public Inspection inspect() {
    return reader.inspect(
        () -> {
          Network network = read();
          return new Inspection(
              Pieces.facts(network), List.of(), Optional.of(network.nodes()), Optional.empty());
        });
  }

  static Network fromDistances(Variables file, GraphSettings settings) {
    return new GraphReader(settings)
        .distances(
            file, settings.sigma().use(), settings.minWeight().use().orElse(DEFAULT_MIN_WEIGHT));
  }

  static Network fromCoordinates(Variables file, GraphSettings settings) {
    Positions positions = Positions.read(file, settings);
    int nearest = settings.neighbours().use().orElse(DEFAULT_NEIGHBOURS);
    return positions.toNetwork(nearest).fromPositions(positions.ids(), nearest);
  }
}
