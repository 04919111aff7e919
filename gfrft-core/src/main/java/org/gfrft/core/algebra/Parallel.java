package org.gfrft.core.algebra;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * Independent jobs on as many threads as the back end allows, with the caller as one worker so that
 * it can be interrupted. Jobs that a job starts run on its own thread, since the cores are taken.
 */
public final class Parallel {
  private static final ThreadLocal<Boolean> SHARING = ThreadLocal.withInitial(() -> false);

  private Parallel() {}

  /** Returns the results of jobs 0 to count − 1, or raises the failure of the first that failed. */
  public static <T> List<T> map(LinearAlgebra algebra, int count, IntFunction<T> job) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              stopIfInterrupted();
              results.set(i, job.apply(i));
            } catch (RuntimeException | Error failure) {
              failures.put(i, failure);
              next.set(count);
            }
          }
        };
    int workers = SHARING.get() ? 1 : Math.min(count, algebra.threads());
    if (workers > 1) {
      algebra.shareCores(() -> runOn(workers, () -> sharing(worker)));
    } else {
      worker.run();
    }
    if (!failures.isEmpty()) {
      Throwables.throwIfUnchecked(failures.firstEntry().getValue());
    }
    List<T> ordered = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      ordered.add(results.get(i));
    }
    return ordered;
  }

  private static void sharing(Runnable worker) {
    SHARING.set(true);
    try {
      worker.run();
    } finally {
      SHARING.remove();
    }
  }

  private static void runOn(int workers, Runnable worker) {
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < workers; i++) {
      Thread thread = new Thread(worker, "gfrft-worker");
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    worker.run();
    // An interrupt is passed on, so that long jobs on the other threads end too.
    for (Thread other : others) {
      try {
        other.join();
      } catch (InterruptedException e) {
        others.forEach(Thread::interrupt);
        Uninterruptibles.joinUninterruptibly(other);
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Raises {@link CancellationException} on an interrupted thread, which stays interrupted. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
