package org.gfrft.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.gfrft.io.output.Output;
import org.gfrft.report.figure.FigureFiles;
import org.gfrft.report.page.Page;
import org.gfrft.report.render.Provenance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that ask for a command's charts: as a report, or as figures for LaTeX. */
public final class PageOptions {
  @Mixin private ReportOptions report = new ReportOptions();

  @Option(
      names = "--figures",
      paramLabel = "DIR",
      description = "Also write the report's charts as pgfplots files, with their data.")
  private @Nullable Path folder;

  /** The open destinations of a page. */
  public record PageTargets(Job job, Optional<Output> report, Optional<Path> folder) {
    /** Makes the page only if it is wanted, since that may take further studies. */
    public void write(Supplier<Page> making, Supplier<Provenance> provenance) {
      if (report.isEmpty() && folder.isEmpty()) {
        return;
      }
      job.flags().useIf(report.isPresent(), "--per-signal");
      Page page = making.get();
      report.ifPresent(output -> page.write(output, provenance.get(), job.notes()));
      folder.ifPresent(path -> writeFigures(page, path));
    }

    private void writeFigures(Page page, Path path) {
      try {
        Files.createDirectories(path);
      } catch (IOException e) {
        throw new BadInputException("--figures: cannot make the folder " + path, e);
      }
      FigureFiles.of(page)
          .forEach(
              (name, text) ->
                  job.unnamedOutput(path.resolve(name), List.of(".csv", ".tex")).print(text));
    }
  }

  public PageTargets open(Job job) {
    if (folder != null) {
      requireWritable(folder);
    }
    job.flags().use("--figures");
    return new PageTargets(job, report.open(job), Optional.ofNullable(folder));
  }

  /**
   * The folder is made only once there are figures, but a hopeless one is refused before the work.
   */
  private static void requireWritable(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      String cause = Files.isDirectory(existing) ? " is not writable" : " is a file, not a folder";
      throw new BadInputException("--figures: " + existing + cause);
    }
  }
}
