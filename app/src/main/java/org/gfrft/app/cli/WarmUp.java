package org.gfrft.app.cli;

import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Orders;
import org.gfrft.core.SyntheticNetwork;
import org.slf4j.LoggerFactory;

/**
 * Loads Guice, the plugins and OpenBLAS on a spare core while the flags and files are read, by
 * comparing on a tiny graph. At 320 nodes that loading is a quarter of a whole `compare`.
 */
public final class WarmUp {
  private final Thread thread = new Thread(WarmUp::compare, "gfrft-warm-up");

  private WarmUp() {}

  /** Starts for a plain `compare`. An argument file might hold the flags that rule it out. */
  public static WarmUp startFor(String... arguments) {
    boolean pays =
        arguments.length > 0
            && arguments[0].equals("compare")
            && Runtime.getRuntime().availableProcessors() > 1;
    for (String argument : arguments) {
      for (String unsuited : List.of("@", "--verbose", "--backend", "--help", "-h")) {
        pays &= !argument.startsWith(unsuited);
      }
    }
    WarmUp warmUp = new WarmUp();
    if (pays) {
      Logging.configure(false);
      // SLF4J warns if one thread logs while another is still starting it, so it starts here.
      LoggerFactory.getILoggerFactory();
      warmUp.thread.start();
    }
    return warmUp;
  }

  private static void compare() {
    try {
      Gfrft.builder(SyntheticNetwork.path(5).graph())
          .backend(Choice.of("openblas"))
          .build()
          .study(Matrix.ofRows(new double[] {1, 0, 0, 0, 0}))
          .orders(Orders.of(0.5))
          .compare();
    } catch (RuntimeException | OutOfMemoryError e) {
      // If it matters, the real run meets the same failure and reports it.
    }
  }

  /**
   * Waits. The real arithmetic must, because OpenBLAS's last digits follow its thread count, which
   * the warm-up changes; and so must the process, which cannot exit while it loads a native
   * library.
   */
  public void await() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
