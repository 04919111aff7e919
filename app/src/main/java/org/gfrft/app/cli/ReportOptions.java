package org.gfrft.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.gfrft.io.output.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that asks for a report. */
public final class ReportOptions {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a report with charts, as one file that opens offline.")
  private @Nullable Path file;

  public Optional<Output> open(Job job) {
    return job.optionalOutput(file);
  }
}
