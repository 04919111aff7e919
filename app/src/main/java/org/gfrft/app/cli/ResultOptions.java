package org.gfrft.app.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gfrft.io.output.Output;
import org.gfrft.report.render.Format;
import org.gfrft.report.render.Provenance;
import org.gfrft.report.render.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a table of results goes, and in what form. */
public final class ResultOptions {
  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES}. Default: by the suffix of --out, else table.")
  private @Nullable Format format;

  /** An open destination for results. */
  public record Destination(Job job, Output output, Format format) {
    /** Writes the results. Where the format has no place for captions, they become notes. */
    public void write(View view, Supplier<Provenance> provenance) {
      job.flags().useIf(format.isForPeople(), "--per-signal");
      job.endProgress();
      if (!format.isForPeople()) {
        view.caveats().forEach(job::note);
      }
      format.write(view, output, provenance, job.notes());
    }
  }

  public Destination open(Job job) {
    job.flags().useAll(ResultOptions.class);
    Stream<Format> possible = format == null ? Stream.of(Format.values()) : Stream.of(format);
    Output output = job.output(out, possible.flatMap(one -> one.suffixes().stream()).toList());
    return new Destination(job, output, format == null ? Format.bySuffix(output) : format);
  }
}
