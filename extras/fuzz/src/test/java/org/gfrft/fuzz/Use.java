package org.gfrft.fuzz;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gfrft.core.Plugins;
import org.gfrft.io.DataReader;
import org.gfrft.io.Gaps;
import org.gfrft.io.Nodes;
import org.gfrft.io.SignalTable;
import org.gfrft.io.TableReading;

/** What a file is read as, through the public {@link DataReader} alone. */
enum Use {
  GRAPH,
  DISTANCES,
  COORDINATES,
  MATRIX,
  TABLE,
  TABLE_OF_NODES,
  FEED,
  MODEL,
  FILLER;

  private static final Nodes NODES = Nodes.named(List.of("a", "b", "c"));
  private static final Plugins PLUGINS = Plugins.installed();

  /** A few bytes may rightly declare millions of empty rows, and to read them all is no hang. */
  private static final int MOST_BLOCKS = 50;

  void read(Path path) throws IOException {
    String file = path.toString();
    try (InputStream pipe = Files.newInputStream(path);
        DataReader reader = DataReader.settings().standardInput(pipe).open()) {
      switch (this) {
        case GRAPH -> reader.graph(file).read();
        case DISTANCES -> reader.distances(file).read();
        case COORDINATES -> reader.coordinates(file).read();
        case MATRIX -> reader.matrix(file, NODES);
        case TABLE -> readBlocks(reader.table(file), 16);
        case TABLE_OF_NODES -> readTimes(reader.table(file, NODES).read());
        case FEED -> readBlocks(reader.table("-", NODES).live(true), 1);
        case MODEL -> reader.model(file, PLUGINS);
        case FILLER -> reader.filler(file, PLUGINS);
      }
    }
  }

  private static void readBlocks(TableReading table, int rows) {
    int blocks = 0;
    for (SignalTable block : table.gaps(Gaps.ALLOWED).stream().blocks(rows)) {
      readTimes(block);
      if (++blocks == MOST_BLOCKS) {
        return;
      }
    }
  }

  private static void readTimes(SignalTable table) {
    table.labels();
    table.times().filter(times -> times.length > 0).ifPresent(times -> table.labelsAt(times[0]));
  }
}
