package org.gfrft.openblas;

import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.presets.openblas_nolapack.MklSetNumThreadsLocal;
import org.bytedeco.openblas.presets.openblas_nolapack.SetNumThreads;
import org.jspecify.annotations.Nullable;

/**
 * OpenBLAS's thread count, which belongs to the whole process. While jobs run it is the lowest of
 * their limits and of the free cores, and afterwards it is again what the process had.
 */
final class Cores {
  /** Fewer multiplications take a few milliseconds, and threads gain next to nothing on them. */
  private static final double WORTH_THREADS = 2e8;

  private static final MachineLoad load = new MachineLoad(Cores::setFree);
  private static final Queue<Integer> limits = new PriorityQueue<>();

  private static @Nullable Count count;
  private static int original;
  private static int free = Integer.MAX_VALUE;

  private Cores() {}

  /**
   * The binding's own setter searches all loaded libraries at each call, which on Linux deadlocks
   * with a thread that is loading one. A global symbol is found without that search.
   */
  private static final class Count {
    private final SetNumThreads setter;
    // The binding has no getter, but this pointer type fits one: the extra argument is ignored.
    private final MklSetNumThreadsLocal getter;

    Count() {
      Loader.load(openblas.class);
      if (Loader.getPlatform().startsWith("linux")) {
        // The binding links to libopenblas.so.0, and gets the first that the process loaded.
        // Global symbols win over that one, and only our copy has this second name.
        Loader.loadGlobal("libopenblas_nolapack.so.0");
        // A symbol that is first missed in a call would end the process.
        address("LAPACKE_dsytrd_work");
      }
      // The constructors that allocate a function pointer are protected.
      setter = new SetNumThreads() {}.put(address("openblas_set_num_threads"));
      getter = new MklSetNumThreadsLocal() {}.put(address("openblas_get_num_threads"));
    }

    private static Pointer address(String symbol) {
      Pointer address = Loader.addressof(symbol);
      if (address == null) {
        throw new UnsatisfiedLinkError(symbol + " is missing");
      }
      return address;
    }
  }

  static void load() {
    count();
  }

  private static synchronized Count count() {
    if (count == null) {
      count = new Count();
    }
    return count;
  }

  /** Returns how many threads OpenBLAS would use now. */
  static int threads() {
    return count().getter.call(0);
  }

  /** Returns whether a job of so many multiplications gets more than one thread. */
  static boolean isThreaded(int threads, double multiplications) {
    return threads > 1 && multiplications >= WORTH_THREADS;
  }

  /** Runs a job of so many multiplications on as many threads as pay, up to a limit. */
  static <T> T forWork(int threads, double multiplications, Supplier<T> job) {
    return isThreaded(threads, multiplications)
        ? atMost(threads, () -> isAlone() ? job.get() : load.during(job))
        : atMost(1, job);
  }

  /** Returns whether OpenBLAS is held to one thread, however free the machine is. */
  private static synchronized boolean isAlone() {
    return Math.min(original, limits.element()) == 1;
  }

  /** Takes effect at once, in the middle of a decomposition too. */
  static synchronized void setFree(int cores) {
    free = cores;
    if (!limits.isEmpty()) {
      obeyLimits();
    }
  }

  /** Runs a job with OpenBLAS on at most so many threads. */
  static <T> T atMost(int threads, Supplier<T> job) {
    enter(threads);
    try {
      return job.get();
    } finally {
      leave(threads);
    }
  }

  private static synchronized void enter(int limit) {
    if (limits.isEmpty()) {
      original = threads();
    }
    limits.add(limit);
    obeyLimits();
  }

  private static synchronized void leave(int limit) {
    limits.remove(limit);
    obeyLimits();
  }

  private static void obeyLimits() {
    int allowed =
        limits.isEmpty() ? original : Math.min(Math.min(original, free), limits.element());
    if (allowed != threads()) {
      count().setter.call(allowed);
    }
  }
}
