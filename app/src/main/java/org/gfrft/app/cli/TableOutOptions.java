package org.gfrft.app.cli;

import java.nio.file.Path;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Suffixes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says where a table of signals or samples goes. */
public final class TableOutOptions {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "CSV, .npy or .parquet. Default: standard output.")
  private @Nullable Path file;

  public boolean isGiven() {
    return file != null;
  }

  public Output open(Job job) {
    job.flags().use("--out");
    return job.output(file, Suffixes.TABLE);
  }

  /** Opens the output for rows that are written as they come, which progress would break into. */
  public Output openStream(Job job) {
    Output output = open(job);
    if (file == null) {
      job.endProgress();
    }
    return output;
  }
}
