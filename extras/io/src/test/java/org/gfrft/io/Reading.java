package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;

/** Writes texts into files, reads them, and keeps the notes. */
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
  private Consumer<ReaderSettings> settings = unset -> {};
  private int files;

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

  /** Sets what the reader is told from now on. */
  Reading told(Consumer<ReaderSettings> settings) {
    this.settings = settings;
    return this;
  }

  Reading piping(byte[] bytes) {
    return told(reader -> reader.standardInput(new ByteArrayInputStream(bytes)));
  }

  <T> T with(Function<DataReader, T> job) {
    ReaderSettings all = DataReader.settings().onNote(note -> notes.add(note.toString()));
    settings.accept(all);
    try (DataReader reader = all.open()) {
      return job.apply(reader);
    }
  }

  Network network(Function<DataReader, GraphReading> start) {
    return with(reader -> start.apply(reader).read());
  }

  /** Reads the graph that a text describes. */
  Graph graph(String text) {
    return network(reader -> reader.graph(file(text))).graph();
  }

  SignalTable signals(Gaps gaps, String graphFile, String tableFile) {
    return with(
        reader ->
            reader.table(tableFile, reader.graph(graphFile).read().nodes()).gaps(gaps).read());
  }

  /** Reads a table of whole rows against a graph, both given as text. */
  SignalTable table(String graph, String table) {
    return signals(Gaps.REFUSED, file(graph), file(table));
  }

  SignalTable tableWithGaps(String graph, String table) {
    return signals(Gaps.ALLOWED, file(graph), file(table));
  }

  Matrix matrix(String file) {
    return with(reader -> reader.matrix(file, Nodes.unnamed(4)));
  }
}
