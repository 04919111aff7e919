package org.gfrft.openblas;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Measures how many cores other processes leave, while there is work for several. OpenBLAS's
 * threads wait for each other in busy loops, thousands of times in one decomposition. If one of
 * them has to queue for a core, each wait lasts a whole time slice.
 */
final class MachineLoad {
  /** The system counts processor time in ticks of 10 ms, so a shorter period would be noise. */
  private static final long PERIOD_MILLIS = 100;

  /** Measuring ends after so many periods without work. */
  private static final int IDLE_PERIODS = 20;

  /** Others may take this share of the machine before we yield, since that changes last digits. */
  private static final double TOLERATED = 0.25;

  private final IntConsumer listener;
  private int jobs;
  private int periodsLeft;

  /** Takes what is told the number of free cores, from another thread. */
  MachineLoad(IntConsumer listener) {
    this.listener = listener;
  }

  /** Runs a job, and measures meanwhile and for a moment after it. */
  <T> T during(Supplier<T> job) {
    begin();
    try {
      return job.get();
    } finally {
      end();
    }
  }

  private synchronized void begin() {
    jobs++;
    if (periodsLeft == 0) {
      Thread thread = new Thread(this::measure, "gfrft-load");
      thread.setDaemon(true);
      thread.start();
    }
    periodsLeft = IDLE_PERIODS;
  }

  private synchronized void end() {
    jobs--;
  }

  private synchronized boolean goesOn() {
    periodsLeft = jobs > 0 ? IDLE_PERIODS : periodsLeft - 1;
    if (periodsLeft == 0) {
      listener.accept(Integer.MAX_VALUE);
    }
    return periodsLeft > 0;
  }

  private void measure() {
    try {
      OperatingSystemMXBean system =
          (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
      // Each reading covers the time since the one before, so the first only starts a period.
      othersShare(system);
      do {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PERIOD_MILLIS));
        listener.accept(freeCores(Runtime.getRuntime().availableProcessors(), othersShare(system)));
      } while (goesOn());
    } catch (RuntimeException | LinkageError | InternalError e) {
      // Some JDKs cannot read some containers' accounts. All cores then count as free, for good.
      listener.accept(Integer.MAX_VALUE);
    }
  }

  private static double othersShare(OperatingSystemMXBean system) {
    double all = system.getCpuLoad();
    double own = system.getProcessCpuLoad();
    // A load that is not known is negative.
    return own < 0 ? 0 : all - own;
  }

  /** Returns the cores to use, given the share of them that other processes take. */
  static int freeCores(int cores, double taken) {
    return taken > TOLERATED ? Math.max(1, (int) (cores * (1 - taken))) : Integer.MAX_VALUE;
  }
}
