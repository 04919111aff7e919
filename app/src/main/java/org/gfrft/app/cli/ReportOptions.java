package org.gfrft.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Suffixes;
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
    if (file != null && !takesHtml(file.toString())) {
      throw new BadInputException(
          "--report writes HTML, so its name ends in .html, unlike '"
              + file
              + "'; --out writes tables");
    }
    job.flags().use("--report");
    return job.optionalOutput(file, Suffixes.PAGE);
  }

  /** A stream has no suffix to go by. */
  private static boolean takesHtml(String name) {
    return name.matches("(?is).*\\.html?(\\.gz)?|-|/dev/.*");
  }
}
