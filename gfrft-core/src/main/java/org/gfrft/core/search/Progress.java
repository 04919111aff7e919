package org.gfrft.core.search;

import java.util.function.DoubleConsumer;

/** Counts steps from any thread, and tells a listener the share that is done. */
public final class Progress {
  private final long total;
  private final DoubleConsumer listener;
  private long done;

  public Progress(long total, DoubleConsumer listener) {
    this.total = total;
    this.listener = listener;
  }

  /** Counts one step, and hands its result on. */
  public synchronized <T> T after(T result) {
    listener.accept(Math.min(1, (double) ++done / total));
    return result;
  }
}
