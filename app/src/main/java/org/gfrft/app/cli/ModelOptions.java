package org.gfrft.app.cli;

import org.gfrft.io.DataReader;
import org.gfrft.io.SavedModel;
import picocli.CommandLine.Option;

/** The flag that names a model, for the commands that stream rows through one. */
public final class ModelOptions {

  @Option(names = "--model", paramLabel = "MODEL.npz", required = true, description = "From fit.")
  private String model = "";

  public SavedModel read(Job job, DataReader inputs) {
    job.flags().useAll(ModelOptions.class);
    return inputs.model(model, job.plugins());
  }

  public String file() {
    return model;
  }
}
