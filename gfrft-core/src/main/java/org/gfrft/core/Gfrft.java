package org.gfrft.core;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Spectrum;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Options;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.algebra.Backend;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.Workbench;
import org.gfrft.core.operator.OperatorAlgebra;
import org.gfrft.core.transform.FourierBasis;
import org.gfrft.core.transform.FractionalTransform;
import org.slf4j.LoggerFactory;

/**
 * One graph in the fractional Fourier domain, and the way into everything that can be done there.
 * The decomposition is computed on first use and then serves any number of threads.
 *
 * <p>Tables have one row for each signal and one column for each node. Long calls end with {@link
 * java.util.concurrent.CancellationException} when their thread is interrupted; a running
 * eigendecomposition finishes first.
 */
public final class Gfrft {
  private final Graph graph;
  private final Plugins plugins;
  private final Supplier<LinearAlgebra> algebra;
  private final Supplier<FractionalTransform> decomposition;

  private Gfrft(
      Graph graph, Plugins plugins, Configured<Transform> transform, Supplier<Backend> backend) {
    this.graph = graph;
    this.plugins = plugins;
    this.algebra = Suppliers.memoize(backend::get);
    this.decomposition = Suppliers.memoize(() -> decompose(graph, transform, algebra.get()));
  }

  /** Returns a graph under its combinatorial Laplacian, with the installed plugins. */
  public static Gfrft of(Graph graph) {
    return builder(graph).build();
  }

  /** Starts to choose a graph's transform, back end and plugins. */
  public static Builder builder(Graph graph) {
    return new Builder(graph);
  }

  private record TransformRequest(Graph graph, Options options) implements Transform.Request {}

  private static FractionalTransform decompose(
      Graph graph, Configured<Transform> transform, LinearAlgebra algebra) {
    LoggerFactory.getLogger(Gfrft.class).debug("decomposing a {} with {}", graph, algebra.name());
    LinearAlgebra.Eigen eigen = algebra.eigen(transform.call(() -> variation(graph, transform)));
    return new FractionalTransform(FourierBasis.of(eigen, algebra), algebra);
  }

  private static Matrix variation(Graph graph, Configured<Transform> transform) {
    Matrix matrix = transform.plugin().variation(new TransformRequest(graph, transform.options()));
    return FourierBasis.symmetric(Configured.shaped("L", matrix, graph.size(), graph.size()));
  }

  /** Returns the graph. */
  public Graph graph() {
    return graph;
  }

  /** Returns the name of the back end that does the dense arithmetic. */
  public String backend() {
    return algebra.get().name();
  }

  /** Returns the frequencies and the canonical basis U. */
  public Spectrum spectrum() {
    return decomposition.get().spectrum();
  }

  /** Returns the domain of any real order, with F<sup>a</sup> and its filters as operators. */
  public Domain domain(double order) {
    return new OperatorAlgebra(decomposition.get()).domain(Orders.checked(order));
  }

  /**
   * Returns F<sup>a</sup>x for each row x. The order −a undoes it.
   *
   * @throws BadInputException if a row has a gap or the wrong length
   */
  public Matrix transform(double order, Matrix signals) {
    Matrix columns = Inputs.whole("signals", signals, graph.size()).transpose();
    return domain(order).transform().apply(columns).transpose();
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

  /** Returns a fresh workbench with no history, for signals of power 1 at each node. */
  Workbench workbench(Consumer<String> notes) {
    OperatorAlgebra operators = new OperatorAlgebra(decomposition.get());
    return new Workbench(graph, operators, Optional.empty(), graph.size(), notes);
  }

  /** Returns a fresh workbench for signals that vary about their mean as the history does. */
  Workbench workbench(Consumer<String> notes, Optional<Matrix> history) {
    Workbench plain = workbench(notes);
    Workbench bench = history.map(plain::withHistory).orElse(plain);
    return bench
        .history()
        .map(past -> bench.withSignalEnergy(past.energy(past.mean())))
        .orElse(bench);
  }

  /** The choices behind a {@link Gfrft}. A builder is mutable, and meant for one thread. */
  public static final class Builder {
    private final Graph graph;
    private Optional<Plugins> plugins = Optional.empty();
    private Choice transform = Choice.of("laplacian");
    private Optional<Choice> backend = Optional.empty();

    private Builder(Graph graph) {
      this.graph = graph;
    }

    /** Sets the plugins to choose from; by default {@link Plugins#installed}. */
    public Builder plugins(Plugins plugins) {
      this.plugins = Optional.of(plugins);
      return this;
    }

    /** Sets the transform: {@code laplacian} (default), {@code normalized} or {@code adjacency}. */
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
     * Checks the choices. Nothing is computed yet.
     *
     * @throws BadInputException for an unknown plugin or option
     */
    public Gfrft build() {
      Plugins known = plugins.orElseGet(Plugins::installed);
      Optional<LinearAlgebra> forced = backend.map(known::backend);
      return new Gfrft(
          graph,
          known,
          known.configure(Transform.class, transform),
          () ->
              forced
                  .map(Backend::of)
                  .orElseGet(() -> Backend.bestFor(graph.size(), known.backends())));
    }
  }
}
