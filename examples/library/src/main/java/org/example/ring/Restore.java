package org.example.ring;

import java.nio.file.Path;
import org.gfrft.io.Columns;
import org.gfrft.io.DataReader;
import org.gfrft.io.SavedModel;
import org.gfrft.io.SignalTable;
import org.gfrft.io.TableWriter;

/** Brings rows back from a model file and their samples alone: MODEL SAMPLES ROWS. */
public final class Restore {
  private Restore() {}

  public static void main(String[] args) {
    SavedModel saved = SavedModel.load(Path.of(args[0]));
    try (DataReader files = DataReader.open()) {
      SignalTable samples = files.samples(args[1], saved).read();
      Columns columns = saved.columns(samples.columns().labelHeaders());
      TableWriter.write(Path.of(args[2]), columns, samples.labels(), saved.reconstruct(samples));
    }
  }
}
