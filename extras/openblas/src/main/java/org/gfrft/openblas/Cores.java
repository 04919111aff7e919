package org.gfrft.openblas;

import java.util.function.Supplier;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.presets.openblas_nolapack.SetNumThreads;
import org.jspecify.annotations.Nullable;

/**
 * OpenBLAS's thread count, which belongs to the whole process. It is 1 while any caller runs
 * threads of its own: two pools on the same cores are several times slower than one.
 */
final class Cores {
  private static final int OWN = ownThreads();

  private static @Nullable SetNumThreads setter;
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

  static void load() {
    setter();
  }

  /**
   * The binding's own setter searches all loaded libraries at each call, which on Linux deadlocks
   * with a thread that is loading one. A global symbol is found without that search.
   */
  private static synchronized SetNumThreads setter() {
    if (setter == null) {
      Loader.load(openblas.class);
      if (Loader.getPlatform().startsWith("linux")) {
        Loader.loadGlobal("libopenblas.so.0");
      }
      Pointer address = Loader.addressof("openblas_set_num_threads");
      if (address == null) {
        throw new UnsatisfiedLinkError("openblas_set_num_threads is missing");
      }
      // The constructor that allocates a function pointer is protected.
      setter = new SetNumThreads() {}.put(address);
      setter.call(OWN);
    }
    return setter;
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
    if (sharers == 0) {
      setter().call(1);
    }
    sharers++;
  }

  private static synchronized void leave() {
    if (--sharers == 0) {
      setter().call(OWN);
    }
  }
}
