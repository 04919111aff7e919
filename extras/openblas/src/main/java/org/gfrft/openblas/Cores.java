package org.gfrft.openblas;

/**
 * OpenBLAS's thread count, which belongs to the whole process. It is 1 while any caller runs
 * threads of its own: two pools on the same cores are several times slower than one.
 */
final class Cores {
  private static int own;
  private static int sharers;

  private Cores() {}

  static synchronized void load() {
    if (own == 0) {
      own = Math.max(1, Lapack.threads());
    }
  }

  static void share(Runnable job) {
    adjust(1);
    try {
      job.run();
    } finally {
      adjust(-1);
    }
  }

  private static synchronized void adjust(int change) {
    load();
    sharers += change;
    Lapack.useThreads(sharers > 0 ? 1 : own);
  }
}
