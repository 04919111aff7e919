package org.gfrft.app.cli;

import java.time.Duration;
import java.util.function.DoubleConsumer;

/** One line on a terminal that shows how far a long run is. A short run never shows it. */
final class ProgressLine implements DoubleConsumer, AutoCloseable {
  private static final int WIDTH = 24;
  private static final Duration TICK = Duration.ofMillis(250);

  private final Console console;
  private final String command;
  private final Duration delay;
  private final long start = System.nanoTime();
  private volatile double done;
  private int drawn;
  private boolean closed;

  private ProgressLine(Console console, String command, Duration delay) {
    this.console = console;
    this.command = command;
    this.delay = delay;
  }

  static ProgressLine start(Console console, String command, Duration delay) {
    ProgressLine line = new ProgressLine(console, command, delay);
    if (console.interactive()) {
      Thread ticker = new Thread(line::tick, "gfrft-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
    return line;
  }

  @Override
  public void accept(double share) {
    done = share;
  }

  private void tick() {
    try {
      Thread.sleep(delay.toMillis());
      while (draw()) {
        Thread.sleep(TICK.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean draw() {
    if (!closed) {
      int filled = (int) (done * WIDTH);
      // An eigendecomposition reports nothing, so until the first step only the clock moves.
      String bar =
          done == 0
              ? "working"
              : "["
                  + "#".repeat(filled)
                  + "-".repeat(WIDTH - filled)
                  + "] "
                  + (int) (done * 100)
                  + "%";
      String line =
          command
              + " "
              + bar
              + " "
              + Duration.ofNanos(System.nanoTime() - start).toSeconds()
              + " s";
      console.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
      drawn = Math.max(drawn, line.length());
    }
    return !closed;
  }

  /** Prints a message on a line of its own. */
  synchronized void say(String message) {
    erase();
    console.say(message);
  }

  private void erase() {
    if (drawn > 0) {
      console.err().print("\r" + " ".repeat(drawn) + "\r");
      drawn = 0;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    erase();
  }
}
