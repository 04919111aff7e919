package org.example.ring;

import java.util.Locale;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Result;

/** Compares the installed methods on a ring, with the back end that the argument names. */
public final class Ring {
  private static final int NODES = 60;

  private Ring() {}

  public static void main(String[] args) {
    Graph ring =
        Graph.of(
            NODES,
            IntStream.range(0, NODES)
                .mapToObj(i -> new Graph.Edge(i, (i + 1) % NODES, 1))
                .toList());
    Matrix signal =
        Matrix.of(1, NODES, (row, node) -> Math.exp(Math.sin(2 * Math.PI * node / NODES)));
    Gfrft gfrft =
        Gfrft.builder(ring).backend(Choice.of(args.length > 0 ? args[0] : "ojalgo")).build();
    for (Result result : gfrft.study(signal).samples(12).noise(0.05).compare().results()) {
      System.out.printf(
          Locale.ROOT, "%-26s %7.2f dB%n", result.method(), result.overall().bestError().value());
    }
  }
}
