package org.gfrft.core.context;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.algebra.Parallel;
import org.slf4j.LoggerFactory;

/**
 * A loaded back end behind the checks that all of them need: shapes, interruption and a limit on
 * threads. Its failures name it, and not the plugin that happened to call it.
 */
public final class Backend implements LinearAlgebra {
  /** A product with so few columns is quicker in place than copied to a back end. */
  private static final int THIN = 2;

  private final Configured<LinearAlgebra> plugin;
  private final LinearAlgebra provider;
  private final int threads;

  private Backend(Configured<LinearAlgebra> plugin, LinearAlgebra provider, int threads) {
    this.plugin = plugin;
    this.provider = provider;
    this.threads = threads;
  }

  /** Loads the back end that the user asked for. */
  public static Backend of(Configured<LinearAlgebra> plugin) {
    LinearAlgebra provider = plugin.plugin();
    Optional<Throwable> obstacle = plugin.call(() -> tryToLoad(provider));
    if (obstacle.isPresent()) {
      throw new BadInputException(
          "back end '" + provider.name() + "' cannot run here: " + obstacle.get().getMessage(),
          obstacle.get());
    }
    return new Backend(plugin, provider, Math.max(1, plugin.call(provider::threads)));
  }

  private static Optional<Throwable> tryToLoad(LinearAlgebra provider) {
    try {
      provider.load();
      return Optional.empty();
    } catch (IllegalStateException | LinkageError e) {
      return Optional.of(e);
    }
  }

  /** Loads the working back end with the highest threshold that the size reaches. */
  public static Backend bestFor(int size, List<Configured<LinearAlgebra>> plugins) {
    List<Configured<LinearAlgebra>> candidates =
        plugins.stream()
            .filter(plugin -> threshold(plugin) <= size)
            .sorted(Comparator.comparingInt(plugin -> -threshold(plugin)))
            .toList();
    for (Configured<LinearAlgebra> candidate : candidates) {
      try {
        return of(candidate);
      } catch (BadInputException e) {
        LoggerFactory.getLogger(Backend.class).warn("{}; using a slower one", e.getMessage());
      }
    }
    throw new IllegalStateException("no back end runs here");
  }

  private static int threshold(Configured<LinearAlgebra> plugin) {
    return plugin.call(plugin.plugin()::threshold);
  }

  @Override
  public String name() {
    return plugin.plugin().name();
  }

  @Override
  public String description() {
    return plugin.plugin().description();
  }

  @Override
  public int threads() {
    return threads;
  }

  /** Checks a limit on threads. */
  public static int checkedThreads(int most) {
    if (most < 1) {
      throw new BadInputException("it takes at least 1 thread, not " + most);
    }
    return most;
  }

  @Override
  public Backend withThreads(int most) {
    checkedThreads(most);
    return new Backend(plugin, plugin.call(() -> plugin.plugin().withThreads(most)), most);
  }

  @Override
  public void shareCores(Runnable job) {
    provider.shareCores(job);
  }

  @Override
  public Matrix multiply(Matrix left, Matrix right) {
    Parallel.stopIfInterrupted();
    if (left.columns() != right.rows()) {
      throw new IllegalArgumentException("cannot multiply a " + left + " by a " + right);
    }
    if (left.rows() == 0 || left.columns() == 0 || right.columns() == 0) {
      return Matrix.of(left.rows(), right.columns(), (i, j) -> 0);
    }
    if (right.columns() <= THIN) {
      return columnByColumn(left, right);
    }
    if (left.rows() <= THIN) {
      return columnByColumn(right.transpose(), left.transpose()).transpose();
    }
    return plugin.call(() -> checkedProduct(provider.multiply(left, right), left, right));
  }

  @Override
  public Matrix gram(Matrix matrix) {
    if (matrix.rows() == 0 || matrix.columns() <= THIN) {
      return multiply(matrix.transpose(), matrix);
    }
    Parallel.stopIfInterrupted();
    return plugin.call(() -> checkedProduct(provider.gram(matrix), matrix.transpose(), matrix));
  }

  private static Matrix columnByColumn(Matrix left, Matrix right) {
    double[][] columns = new double[right.columns()][];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = left.times(right.column(j));
    }
    return Matrix.ofRows(columns).transpose();
  }

  private static Matrix checkedProduct(Matrix product, Matrix left, Matrix right) {
    Configured.requireShape("AB", product.rows(), product.columns(), left.rows(), right.columns());
    if (!product.isFinite() && cannotOverflow(left, right)) {
      throw new IllegalStateException("AB has a NaN or infinite entry");
    }
    return product;
  }

  private static boolean cannotOverflow(Matrix left, Matrix right) {
    return Double.isFinite(Norms.largestEntry(left) * Norms.largestEntry(right) * left.columns());
  }

  @Override
  public Eigen eigen(Matrix symmetric) {
    requireSquare(symmetric);
    return plugin.call(
        () -> {
          Eigen eigen = provider.eigen(symmetric);
          Configured.shaped("λ", eigen.values(), symmetric.rows());
          Configured.shaped("V", eigen.vectors(), symmetric.rows(), symmetric.rows());
          return eigen;
        });
  }

  @Override
  public Svd svd(Matrix matrix) {
    requireFinite(matrix);
    int count = Math.min(matrix.rows(), matrix.columns());
    return plugin.call(
        () -> {
          Svd svd = provider.svd(matrix);
          Configured.shaped("σ", svd.values(), count);
          Configured.shaped("U", svd.left(), matrix.rows(), count);
          Configured.shaped("V", svd.right(), matrix.columns(), count);
          return svd;
        });
  }

  @Override
  public Optional<Matrix> solve(Matrix square, Matrix rightSides) {
    if (rightSides.rows() != square.rows()) {
      throw new IllegalArgumentException("cannot solve a " + square + " for a " + rightSides);
    }
    requireSquare(square);
    return plugin.call(() -> checkedSolution(provider.solve(square, rightSides), rightSides));
  }

  @Override
  public Optional<Matrix> inverseOf(Matrix square) {
    requireSquare(square);
    return plugin.call(() -> checkedSolution(provider.inverseOf(square), square));
  }

  // A nearly singular system may overflow, so only the shape is the back end's to answer for.
  private static Optional<Matrix> checkedSolution(Optional<Matrix> solution, Matrix like) {
    solution.ifPresent(
        x -> Configured.requireShape("X", x.rows(), x.columns(), like.rows(), like.columns()));
    return solution;
  }

  @Override
  public int determinantSign(Matrix square) {
    requireSquare(square);
    return plugin.call(() -> provider.determinantSign(square));
  }

  private static void requireSquare(Matrix matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new IllegalArgumentException("a " + matrix + " is not square");
    }
    requireFinite(matrix);
  }

  // Iterative factorisations may never return from a NaN.
  private static void requireFinite(Matrix matrix) {
    Parallel.stopIfInterrupted();
    if (matrix.rows() == 0 || matrix.columns() == 0 || !matrix.isFinite()) {
      throw new IllegalArgumentException("cannot factor a " + matrix + " that is empty or has NaN");
    }
  }
}
