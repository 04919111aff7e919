package org.gfrft.core.context;

import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Norms;

/** A back end whose failures name it, and not the plugin that happened to call it. */
public record CheckedAlgebra(Configured<LinearAlgebra> backend) implements LinearAlgebra {
  @Override
  public String name() {
    return backend.plugin().name();
  }

  @Override
  public String description() {
    return backend.plugin().description();
  }

  @Override
  public int threshold() {
    return backend.call(backend.plugin()::threshold);
  }

  @Override
  public void load() {
    // These two mean "cannot run here", which has a fallback.
    Optional<Throwable> reason = backend.call(this::tryToLoad);
    if (reason.isPresent()) {
      throw new IllegalStateException(reason.get().getMessage(), reason.get());
    }
  }

  private Optional<Throwable> tryToLoad() {
    try {
      backend.plugin().load();
      return Optional.empty();
    } catch (IllegalStateException | LinkageError e) {
      return Optional.of(e);
    }
  }

  @Override
  public void shareCores(Runnable job) {
    backend.plugin().shareCores(job);
  }

  @Override
  public Matrix multiply(Matrix left, Matrix right) {
    return backend.call(
        () -> {
          Matrix product = backend.plugin().multiply(left, right);
          Configured.requireShape(
              "AB", product.rows(), product.columns(), left.rows(), right.columns());
          if (!product.isFinite() && cannotOverflow(left, right)) {
            throw new IllegalStateException("AB has a NaN or infinite entry");
          }
          return product;
        });
  }

  private static boolean cannotOverflow(Matrix left, Matrix right) {
    return Double.isFinite(Norms.largestEntry(left) * Norms.largestEntry(right) * left.columns());
  }

  @Override
  public Eigen eigen(Matrix symmetric) {
    return backend.call(
        () -> {
          Eigen eigen = backend.plugin().eigen(symmetric);
          Configured.shaped("λ", eigen.values(), symmetric.rows());
          Configured.shaped("V", eigen.vectors(), symmetric.rows(), symmetric.rows());
          return eigen;
        });
  }

  @Override
  public Svd svd(Matrix matrix) {
    int count = Math.min(matrix.rows(), matrix.columns());
    return backend.call(
        () -> {
          Svd svd = backend.plugin().svd(matrix);
          Configured.shaped("σ", svd.values(), count);
          Configured.shaped("U", svd.left(), matrix.rows(), count);
          Configured.shaped("V", svd.right(), matrix.columns(), count);
          return svd;
        });
  }

  @Override
  public Optional<Matrix> solve(Matrix square, Matrix rightSides) {
    // A nearly singular system may overflow, so only the shape is the back end's to answer for.
    return backend.call(
        () -> {
          Optional<Matrix> solution = backend.plugin().solve(square, rightSides);
          solution.ifPresent(
              x ->
                  Configured.requireShape(
                      "X", x.rows(), x.columns(), square.rows(), rightSides.columns()));
          return solution;
        });
  }

  @Override
  public int determinantSign(Matrix square) {
    return backend.call(() -> backend.plugin().determinantSign(square));
  }
}
