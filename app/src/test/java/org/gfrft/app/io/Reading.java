package org.gfrft.app.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.app.io.graph.Network;
import org.gfrft.app.io.table.Gaps;
import org.gfrft.app.io.table.SignalTable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** Reads files as a command does: through the flags. */
final class Reading {
  /** A path on four nodes, as a matrix without ids. */
  static final String PATH = "0,1,0,0\n1,0,2,0\n0,2,0,3\n0,0,3,0\n";

  /** The same path on the nodes a, b, c and d. */
  static final String NAMED_PATH = "source,target,weight\na,b,1\nb,c,2\nc,d,3\n";

  static final Matrix ADJACENCY =
      Matrix.ofRows(
          new double[] {0, 1, 0, 0},
          new double[] {1, 0, 2, 0},
          new double[] {0, 2, 0, 3},
          new double[] {0, 0, 3, 0});

  final List<String> notes = new ArrayList<>();
  private final Path folder;
  private byte[] standardInput = new byte[0];
  private int files;

  static final class Flags {
    @Mixin final InputOptions input = new InputOptions();
    @Mixin final GraphOptions graph = new GraphOptions();
    @Mixin final SignalOptions signals = new SignalOptions();
  }

  Reading(Path folder) {
    this.folder = folder;
  }

  /** Returns the name of a new file with the given text. */
  String file(String text) {
    return file(text.getBytes(UTF_8));
  }

  String file(byte[] bytes) {
    try {
      return Files.write(folder.resolve("file" + files++), bytes).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Reading piping(byte[] bytes) {
    standardInput = bytes.clone();
    return this;
  }

  <T> T with(java.util.function.BiFunction<Flags, Inputs, T> job, String... arguments) {
    Flags flags = CommandLine.populateCommand(new Flags(), arguments);
    try (Inputs inputs = flags.input.open(new ByteArrayInputStream(standardInput), notes::add)) {
      return job.apply(flags, inputs);
    }
  }

  Network network(String... arguments) {
    return with((flags, inputs) -> flags.graph.read(inputs), arguments);
  }

  /** Reads the graph that a text describes. */
  Graph graph(String text, String... flags) {
    return network(join(flags, "--graph", file(text))).graph();
  }

  SignalTable signals(Gaps gaps, String... arguments) {
    return with(
        (flags, inputs) -> flags.signals.read(inputs, flags.graph.read(inputs).nodes(), gaps),
        arguments);
  }

  /** Reads a table of whole rows against a graph, both given as text. */
  SignalTable table(String graph, String table, String... flags) {
    return signals(Gaps.REFUSED, join(flags, "--graph", file(graph), "--signals", file(table)));
  }

  SignalTable tableWithGaps(String graph, String table, String... flags) {
    return signals(Gaps.ALLOWED, join(flags, "--graph", file(graph), "--signals", file(table)));
  }

  Matrix matrix(String file) {
    return with((flags, inputs) -> inputs.matrix(file));
  }

  private static String[] join(String[] first, String... second) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(String[]::new);
  }
}
