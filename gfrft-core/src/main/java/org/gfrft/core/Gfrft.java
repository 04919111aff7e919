package org.gfrft.core;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Spectrum;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Plugin;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.context.Backend;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.Decomposition;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.input.Inputs;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.operator.OperatorAlgebra;
import org.gfrft.core.part.Tile;
import org.gfrft.core.part.Tiling;
import org.gfrft.core.wiring.Defaults;

/**
 * One graph in the fractional Fourier domain, and the way into everything that can be done there.
 * The decomposition is computed on first use and then serves any number of threads.
 *
 * <p>A graph that is too large to decompose can be cut into {@linkplain Builder#tiles tiles}.
 *
 * <p>Tables have one row for each signal and one column for each node. Long calls end with {@link
 * java.util.concurrent.CancellationException} when their thread is interrupted; a running
 * eigendecomposition finishes first.
 */
public final class Gfrft {
  private final Graph graph;
  private final Plugins plugins;
  private final Supplier<LinearAlgebra> algebra;
  private final Choice transform;
  private final boolean tiled;
  private final Supplier<Tiling> tiling;

  private Gfrft(
      Graph graph, Plugins plugins, Choice transform, int tileNodes, Supplier<Backend> backend) {
    this.graph = graph;
    this.plugins = plugins;
    this.transform = transform;
    this.tiled = tileNodes < graph.size();
    this.algebra = Suppliers.memoize(backend::get);
    Configured<Transform> configured = configure(Transform.class, transform);
    this.tiling =
        Suppliers.memoize(
            () ->
                new Tiling(
                    graph, tileNodes, tile -> Decomposition.of(tile, configured, algebra.get())));
  }

  /** Returns a graph under its combinatorial Laplacian, with the installed plugins. */
  public static Gfrft of(Graph graph) {
    return builder(graph).build();
  }

  /** Starts to choose a graph's transform, back end and plugins. */
  public static Builder builder(Graph graph) {
    return new Builder(graph);
  }

  /** Returns the graph. */
  public Graph graph() {
    return graph;
  }

  /** Returns the name of the back end that does the dense arithmetic. */
  public String backend() {
    return algebra.get().name();
  }

  /**
   * Returns the frequencies and the canonical basis U.
   *
   * @throws BadInputException if the graph is cut into tiles
   */
  public Spectrum spectrum() {
    return runContext(note -> {}).operators().spectrum();
  }

  /**
   * Returns the domain of any real order, with F<sup>a</sup> and its filters as operators.
   *
   * @throws BadInputException if the graph is cut into tiles
   */
  public Domain domain(double order) {
    return runContext(note -> {}).operators().domain(Orders.checked(order));
  }

  /**
   * Returns the nodes of each tile, ascending. A graph that is not cut is a single tile.
   *
   * @since 1.1
   */
  public List<int[]> tiles() {
    return tiling().tiles().stream().map(Tile::nodes).toList();
  }

  /**
   * Returns the frequency of each column of a {@linkplain #transform spectrum} at order 1. A tile's
   * components stand in the columns of its nodes, so these ascend within each tile.
   *
   * @since 1.1
   */
  public double[] frequencies() {
    return tiling()
        .join(algebra(), 1, tile -> Matrix.ofRows(operators(tile).spectrum().frequencies()))
        .row(0);
  }

  private static OperatorAlgebra operators(Tile tile) {
    return tile.decomposition().runContext(note -> {}).operators();
  }

  /**
   * Returns F<sup>a</sup>x for each row x. The order −a undoes it.
   *
   * @throws BadInputException if a row has a gap or the wrong length
   */
  public Matrix transform(double order, Matrix signals) {
    Inputs.whole("signals", signals, graph.size());
    Orders.checked(order);
    return tiling()
        .join(
            algebra(),
            signals.rows(),
            tile ->
                operators(tile)
                    .domain(order)
                    .transform()
                    .apply(tile.columnsOf(signals).transpose())
                    .transpose());
  }

  /**
   * Returns the joint time-vertex transform, in which row t of a block holds its band t. The orders
   * −a and −b undo it.
   *
   * @param times each row's time, in any unit
   * @since 1.1
   */
  public Matrix transform(double order, Matrix signals, Blocks blocks, double[] times) {
    return blocks.apply(transform(order, signals), Inputs.times(times, signals), algebra());
  }

  /** Starts the paper's study of whole signals: to compare methods, or to explain their errors. */
  public Study study(Matrix signals) {
    return new Study(this, Inputs.whole("signals", signals, graph.size()));
  }

  /** Starts a model that compresses signals under a prior, such as {@code learned}. */
  public Fitting fitting(Choice prior) {
    return new Fitting(this, Optional.of(prior));
  }

  /**
   * Starts a model under {@code learned} if it gets a history, and else under {@code stochastic}.
   *
   * @since 1.1
   */
  public Fitting fitting() {
    return new Fitting(this, Optional.empty());
  }

  /** Starts a search for the nodes to measure, under a prior's covariance. */
  public Placing placing(Choice prior) {
    return new Placing(this, Optional.of(prior));
  }

  /**
   * Starts a search for nodes under {@code learned} if it gets a history, and else under {@code
   * stochastic}.
   *
   * @since 1.1
   */
  public Placing placing() {
    return new Placing(this, Optional.empty());
  }

  /** Starts to estimate the gaps, marked by NaN, of a table of readings. */
  public Filling filling(Matrix table) {
    return new Filling(this, Inputs.withGaps("signals", table, graph.size()));
  }

  LinearAlgebra algebra() {
    return algebra.get();
  }

  Plugins plugins() {
    return plugins;
  }

  Choice transformChoice() {
    return transform;
  }

  Tiling tiling() {
    return tiling.get();
  }

  /** Configures a plugin. A matrix over all nodes cannot be cut into tiles. */
  <P extends Plugin> Configured<P> configure(Class<P> kind, Choice choice) {
    Configured<P> configured = plugins.configure(kind, choice);
    if (tiled && choice.spec().values().values().stream().anyMatch(Matrix.class::isInstance)) {
      throw new BadInputException(
          choice + ": a matrix over the whole graph cannot be cut into tiles");
    }
    return configured;
  }

  <P extends Plugin> List<Configured<P>> configure(Class<P> kind, List<Choice> choices) {
    return choices.stream().map(choice -> configure(kind, choice)).toList();
  }

  /** Returns the prior of a run that takes just one and names none. */
  Choice defaultPrior(boolean hasHistory) {
    return Choice.of(Defaults.prior(plugins.catalog(), hasHistory));
  }

  /** Configures a prior, and refuses one that needs a history when there is none. */
  Configured<Prior> prior(Choice choice, boolean hasHistory) {
    Configured<Prior> prior = configure(Prior.class, choice);
    PreparedPrior.requireHistory(prior, hasHistory);
    return prior;
  }

  /** Returns a fresh run context of the whole graph with no history, for signals of power 1. */
  RunContext runContext(Consumer<String> notes) {
    if (tiled) {
      throw new BadInputException("a graph that is cut into tiles has no one basis or matrix F");
    }
    return tiling().tiles().get(0).decomposition().runContext(notes);
  }

  /** The choices behind a {@link Gfrft}. A builder is mutable, and meant for one thread. */
  public static final class Builder {
    /** With fewer, a tile could be a single node, which is no graph. */
    private static final int LEAST_TILE = 4;

    private final Graph graph;
    private Optional<Plugins> plugins = Optional.empty();
    private Choice transform = Choice.of("laplacian");
    private Optional<Choice> backend = Optional.empty();
    private int tileNodes = Integer.MAX_VALUE;
    private OptionalInt threads = OptionalInt.empty();

    private Builder(Graph graph) {
      this.graph = graph;
    }

    /** Sets the plugins to choose from; by default {@link Plugins#installed}. */
    public Builder plugins(Plugins plugins) {
      this.plugins = Optional.of(plugins);
      return this;
    }

    /** Sets the transform; by default {@code laplacian}. */
    public Builder transform(Choice transform) {
      this.transform = transform;
      return this;
    }

    /** Forces a back end; by default the graph's size picks one. */
    public Builder backend(Choice backend) {
      this.backend = Optional.of(backend);
      return this;
    }

    /**
     * Cuts the graph into compact tiles of at most so many nodes, and drops the edges between them.
     * Time and memory then grow as N. It is another transform than the whole graph's, unless one
     * tile holds all nodes.
     *
     * @since 1.1
     */
    public Builder tiles(int mostNodes) {
      if (mostNodes < Math.min(LEAST_TILE, graph.size())) {
        throw new BadInputException(
            "a tile has at least " + LEAST_TILE + " nodes, not " + mostNodes);
      }
      tileNodes = mostNodes;
      return this;
    }

    /**
     * Limits the threads of each computation; by default there is one for each core.
     *
     * @since 1.1
     */
    public Builder threads(int most) {
      threads = OptionalInt.of(Backend.checkedThreads(most));
      return this;
    }

    /**
     * Checks the choices. Nothing is computed yet.
     *
     * @throws BadInputException for an unknown plugin or option
     */
    public Gfrft build() {
      Plugins known = plugins.orElseGet(Plugins::installed);
      Optional<Configured<LinearAlgebra>> forced =
          backend.map(choice -> known.configure(LinearAlgebra.class, choice));
      Supplier<Backend> loaded =
          () -> forced.map(Backend::of).orElseGet(() -> known.catalog().backendFor(graph.size()));
      OptionalInt limit = threads;
      return new Gfrft(
          graph,
          known,
          transform,
          tileNodes,
          limit.isEmpty() ? loaded : () -> loaded.get().withThreads(limit.getAsInt()));
    }
  }

  @Override
  public String toString() {
    return graph + ", under the transform " + transform + (tiled ? ", in tiles" : "");
  }
}
