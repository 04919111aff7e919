package org.gfrft.openblas;

import java.util.function.Supplier;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;

/**
 * OpenBLAS's thread count, which belongs to the whole process. It is 1 while any caller runs
 * threads of its own: two pools on the same cores are several times slower than one.
 */
final class Cores {
  private static final int OWN = ownThreads();

  private static boolean loaded;
  private static int sharers;

  private Cores() {}

  /** The binding cannot ask OpenBLAS for its count, so this follows the same rule. */
  private static int ownThreads() {
    int cores = Runtime.getRuntime().availableProcessors();
    String asked = System.getenv("OPENBLAS_NUM_THREADS");
    try {
      return asked == null ? cores : Math.max(1, Math.min(cores, Integer.parseInt(asked)));
    } catch (NumberFormatException e) {
      return cores;
    }
  }

  static synchronized void load() {
    if (!loaded) {
      Loader.load(openblas.class);
      openblas.blas_set_num_threads(OWN);
      loaded = true;
    }
  }

  /** Runs a job with OpenBLAS on one thread. */
  static <T> T share(Supplier<T> job) {
    enter();
    try {
      return job.get();
    } finally {
      leave();
    }
  }

  private static synchronized void enter() {
    load();
    if (sharers++ == 0) {
      openblas.blas_set_num_threads(1);
    }
  }

  private static synchronized void leave() {
    if (--sharers == 0) {
      openblas.blas_set_num_threads(OWN);
    }
  }
}
