package org.gfrft.openblas;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;

/** The native back end. Nothing is loaded until it is chosen. */
public final class OpenBlas implements LinearAlgebra {
  /** The threaded LU recurses with large frames, and overflows a Java thread's stack. */
  private static final long LU_STACK_BYTES = 64L << 20;

  /** Below this size, threads would not speed up an LU. */
  private static final int THREADED_LU = 512;

  @Override
  public String name() {
    return "openblas";
  }

  @Override
  public String description() {
    return "Native BLAS and LAPACK: for large graphs";
  }

  @Override
  public int threshold() {
    return 150;
  }

  @Override
  public void load() {
    try {
      Cores.load();
    } catch (LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IllegalStateException("its native library does not load (" + cause + ")", e);
    }
  }

  @Override
  public void shareCores(Runnable job) {
    Cores.share(
        () -> {
          job.run();
          return job;
        });
  }

  @Override
  public Matrix multiply(Matrix left, Matrix right) {
    return Lapack.multiply(left, right);
  }

  @Override
  public Eigen eigen(Matrix symmetric) {
    return Lapack.eigen(symmetric);
  }

  @Override
  public Svd svd(Matrix matrix) {
    return Lapack.svd(matrix);
  }

  @Override
  public Optional<Matrix> solve(Matrix square, Matrix rightSides) {
    return withLu(square, () -> Lapack.solve(square, rightSides));
  }

  @Override
  public int determinantSign(Matrix square) {
    return withLu(square, () -> Lapack.determinantSign(square));
  }

  private static <T> T withLu(Matrix square, Supplier<T> job) {
    if (square.rows() < THREADED_LU) {
      return Cores.share(job);
    }
    try {
      return CompletableFuture.supplyAsync(
              job, task -> new Thread(null, task, "gfrft-lu", LU_STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
