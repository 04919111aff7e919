package org.gfrft.core.algebra;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.slf4j.LoggerFactory;

/**
 * A loaded back end behind the checks that all of them need: shapes, interruption, and products too
 * thin to be worth a copy.
 */
public final class Backend implements LinearAlgebra {
  private static final int THIN = 2;

  private final LinearAlgebra provider;

  private Backend(LinearAlgebra provider) {
    provider.load();
    this.provider = provider;
  }

  /** Loads the back end that the user asked for. */
  public static Backend of(LinearAlgebra provider) {
    try {
      return new Backend(provider);
    } catch (IllegalStateException | LinkageError e) {
      throw new BadInputException(
          "back end '" + provider.name() + "' cannot run here: " + e.getMessage(), e);
    }
  }

  /** Loads the working back end with the highest threshold that the size reaches. */
  public static Backend bestFor(int size, List<LinearAlgebra> providers) {
    List<LinearAlgebra> candidates =
        providers.stream()
            .filter(provider -> provider.threshold() <= size)
            .sorted(Comparator.comparingInt(provider -> -provider.threshold()))
            .toList();
    for (LinearAlgebra candidate : candidates) {
      try {
        return of(candidate);
      } catch (BadInputException e) {
        LoggerFactory.getLogger(Backend.class).warn("{}; using a slower one", e.getMessage());
      }
    }
    return of(new OjAlgo());
  }

  @Override
  public String name() {
    return provider.name();
  }

  @Override
  public String description() {
    return provider.description();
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
    return provider.multiply(left, right);
  }

  private static Matrix columnByColumn(Matrix left, Matrix right) {
    double[][] columns = new double[right.columns()][];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = left.times(right.column(j));
    }
    return Matrix.ofRows(columns).transpose();
  }

  @Override
  public Eigen eigen(Matrix symmetric) {
    return provider.eigen(square(symmetric));
  }

  @Override
  public Svd svd(Matrix matrix) {
    return provider.svd(finite(matrix));
  }

  @Override
  public Optional<Matrix> solve(Matrix square, Matrix rightSides) {
    if (rightSides.rows() != square.rows()) {
      throw new IllegalArgumentException("cannot solve a " + square + " for a " + rightSides);
    }
    return provider.solve(square(square), rightSides);
  }

  @Override
  public int determinantSign(Matrix square) {
    return provider.determinantSign(square(square));
  }

  private static Matrix square(Matrix matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new IllegalArgumentException("a " + matrix + " is not square");
    }
    return finite(matrix);
  }

  // Iterative factorisations may never return from a NaN.
  private static Matrix finite(Matrix matrix) {
    Parallel.stopIfInterrupted();
    if (matrix.rows() == 0 || matrix.columns() == 0 || !matrix.isFinite()) {
      throw new IllegalArgumentException("cannot factor a " + matrix + " that is empty or has NaN");
    }
    return matrix;
  }
}
