package org.gfrft.io;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.gfrft.api.BadInputException;
import org.gfrft.io.graph.GraphReader;
import org.gfrft.io.graph.GraphSettings;
import org.gfrft.io.graph.Positions;
import org.jspecify.annotations.Nullable;

/**
 * The settings with which one graph is read. What is not set is found from the file.
 *
 * @since 1.1
 */
public final class GraphReading {
  /** To how many of its nearest a position is joined by default. */
  public static final int DEFAULT_NEIGHBOURS = 6;

  private final DataReader reader;
  private final Function<GraphReading, Network> whole;
  private Optional<Form> form = Optional.empty();
  private Optional<Axes> axes = Optional.empty();
  private OptionalInt firstNodes = OptionalInt.empty();
  private OptionalDouble sigma = OptionalDouble.empty();
  private double minWeight = 0.1;
  private int neighbours = DEFAULT_NEIGHBOURS;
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

  GraphReading(DataReader reader, Function<GraphReading, Network> whole) {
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
    this.sigma = OptionalDouble.of(distance);
    return this;
  }

  /** Cuts the weights from distances below this one. The default is 0.1. */
  public GraphReading minWeight(double weight) {
    if (!(weight >= 0 && weight <= 1)) {
      throw new BadInputException("the least weight must be from 0 to 1, not " + weight);
    }
    this.minWeight = weight;
    return this;
  }

  /** Joins each position of a coordinate file to so many of its nearest. */
  public GraphReading neighbours(int count) {
    if (count < 1) {
      throw new BadInputException("a node needs at least 1 neighbour, not " + count);
    }
    this.neighbours = count;
    return this;
  }

  /** Names a file of positions, which change no edge. */
  public GraphReading layout(String file) {
    this.layout = file;
    return this;
  }

  /** Reads the graph and its layout. */
  public Network read() {
    Network all = whole.apply(this);
    Network network = firstNodes.isPresent() ? all.firstNodes(firstNodes.getAsInt()) : all;
    Network placed =
        layout == null
            ? network
            : reader.read(
                layout,
                file ->
                    Positions.read(file, settings()).place(network, reader.tables().byPosition()));
    return tableNodes ? placed.awaitingTable() : placed;
  }

  Network fromWeights(String file) {
    return reader.read(file, new GraphReader(settings())::weights);
  }

  Network fromDistances(String file) {
    return reader.read(
        file, content -> new GraphReader(settings()).distances(content, sigma, minWeight));
  }

  Network fromCoordinates(String file) {
    Positions positions = reader.read(file, content -> Positions.read(content, settings()));
    return positions.toNetwork(neighbours).fromPositions(positions.ids(), neighbours);
  }

  private GraphSettings settings() {
    return new GraphSettings(form, axes);
  }
}
