package org.gfrft.app.cli;

import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Orders;
import org.gfrft.core.SyntheticNetwork;
import org.slf4j.LoggerFactory;

/**
 * Loads Guice, the plugins and a back end on a spare core while the flags and files are read, by
 * running an engine on a tiny graph. At 320 nodes that loading is a quarter of a whole `compare`.
 */
public final class WarmUp {
  private static final List<String> WITH_ENGINE =
      List.of("compare", "explain", "fit", "place", "fill");

  private final Thread thread;

  private WarmUp(String command) {
    thread = new Thread(() -> rehearse(command), "gfrft-warm-up");
  }

  /** Starts for a plain command. An argument file might hold the flags that rule it out. */
  public static WarmUp startFor(String... arguments) {
    String command = arguments.length > 0 ? arguments[0] : "";
    boolean pays = WITH_ENGINE.contains(command) && Runtime.getRuntime().availableProcessors() > 1;
    for (String argument : arguments) {
      for (String unsuited : List.of("@", "--verbose", "--backend", "--help", "-h")) {
        pays &= !argument.startsWith(unsuited);
      }
    }
    WarmUp warmUp = new WarmUp(command);
    if (pays) {
      Logging.configure(false);
      // SLF4J warns if one thread logs while another is still starting it, so it starts here.
      LoggerFactory.getILoggerFactory();
      warmUp.thread.start();
    }
    return warmUp;
  }

  private static void rehearse(String command) {
    try {
      Gfrft.Builder tiny = Gfrft.builder(SyntheticNetwork.path(5).graph());
      if (command.equals("compare")) {
        tiny.backend(Choice.of("openblas"))
            .build()
            .study(Matrix.ofRows(new double[] {1, 0, 0, 0, 0}))
            .orders(Orders.of(0.5))
            .compare();
      } else {
        // The cheapest engine, so that it is done when the files are read.
        tiny.build().placing().samples(1).place();
      }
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
