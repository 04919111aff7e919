package org.gfrft.app.cli;

import org.gfrft.io.DataReader;
import org.gfrft.io.SavedModel;
import picocli.CommandLine.Option;

/** The flag that names a model, for the commands that stream rows through one. */
public final class ModelOptions {
  /** A block of rows holds about this many values: enough for a fast product, and little heap. */
  private static final int BLOCK_VALUES = 1 << 17;

  @Option(names = "--model", paramLabel = "MODEL.npz", required = true, description = "From fit.")
  private String model = "";

  public SavedModel read(DataReader inputs) {
    return inputs.model(model);
  }

  public String file() {
    return model;
  }

  /** Returns how many rows to take at a time. */
  public static int blockRows(SavedModel saved) {
    return Math.max(16, BLOCK_VALUES / saved.nodes().size());
  }
}
