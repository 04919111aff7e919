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

  private final int threads;

  /** Uses all cores, unless {@code OPENBLAS_NUM_THREADS} allows fewer. */
  public OpenBlas() {
    this(Runtime.getRuntime().availableProcessors());
  }

  private OpenBlas(int threads) {
    this.threads = threads;
  }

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
  public int threads() {
    return threads;
  }

  @Override
  public LinearAlgebra withThreads(int threads) {
    return new OpenBlas(threads);
  }

  /** Two pools of threads on the same cores are several times slower than one. */
  @Override
  public void shareCores(Runnable job) {
    Cores.atMost(
        1,
        () -> {
          job.run();
          return job;
        });
  }

  @Override
  public Matrix multiply(Matrix left, Matrix right) {
    return Cores.forWork(
        threads, entries(left) * right.columns(), () -> Lapack.multiply(left, right));
  }

  @Override
  public Matrix gram(Matrix matrix) {
    return Cores.forWork(
        threads, entries(matrix) * matrix.columns() / 2, () -> Lapack.gram(matrix));
  }

  @Override
  public Eigen eigen(Matrix symmetric) {
    return Cores.forWork(
        threads, entries(symmetric) * symmetric.rows(), () -> SymmetricEigen.of(symmetric));
  }

  @Override
  public Svd svd(Matrix matrix) {
    return Cores.forWork(
        threads,
        entries(matrix) * Math.min(matrix.rows(), matrix.columns()),
        () -> Lapack.svd(matrix));
  }

  @Override
  public Optional<Matrix> solve(Matrix square, Matrix rightSides) {
    return withLu(square, rightSides.columns(), () -> Lapack.solve(square, rightSides));
  }

  @Override
  public Optional<Matrix> inverseOf(Matrix square) {
    return withLu(square, 0, () -> Lapack.definiteInverse(square))
        .or(() -> LinearAlgebra.super.inverseOf(square));
  }

  @Override
  public int determinantSign(Matrix square) {
    return withLu(square, 0, () -> Lapack.determinantSign(square));
  }

  private <T> T withLu(Matrix square, int rightSides, Supplier<T> job) {
    // Half of an LU counts, since its panels do not run in parallel.
    double work = entries(square) * (square.rows() / 6.0 + rightSides);
    return Cores.forWork(
        threads, work, Cores.isThreaded(threads, work) ? () -> onLargeStack(job) : job);
  }

  private static double entries(Matrix matrix) {
    return (double) matrix.rows() * matrix.columns();
  }

  private static <T> T onLargeStack(Supplier<T> job) {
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
