package org.example.ring;

import java.nio.file.Path;
import org.gfrft.core.Fit;
import org.gfrft.core.Gfrft;
import org.gfrft.io.Columns;
import org.gfrft.io.DataReader;
import org.gfrft.io.Network;
import org.gfrft.io.SavedModel;
import org.gfrft.io.SignalTable;
import org.gfrft.io.TableWriter;

/**
 * Fits a model to a table, and saves both it and the table's samples: GRAPH TABLE MODEL SAMPLES.
 */
public final class Compress {
  private Compress() {}

  public static void main(String[] args) {
    try (DataReader files = DataReader.open()) {
      Network network = files.graph(args[0]).read();
      SignalTable table = files.table(args[1], network.nodes()).read();
      Fit fit = Gfrft.of(network.graph()).fitting().history(table.values()).fit();
      SavedModel saved = SavedModel.of(fit, table);
      saved.save(Path.of(args[2]));
      Columns columns = Columns.of(table.columns().labelHeaders(), saved.sampleColumns());
      TableWriter.write(Path.of(args[3]), columns, table.labels(), saved.sample(table));
    }
  }
}
