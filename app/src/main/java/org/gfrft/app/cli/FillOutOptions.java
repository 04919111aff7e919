package org.gfrft.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gfrft.api.Matrix;
import org.gfrft.core.FilledTable;
import org.gfrft.io.Columns;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Suffixes;
import org.gfrft.io.output.TableSink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where a filled table, its deviations and its bands go. */
public final class FillOutOptions {
  @Mixin private TableOutOptions values = new TableOutOptions();

  @Option(
      names = "--std",
      paramLabel = "FILE",
      description = "Write each estimate's standard deviation, and 0 for a reading.")
  private @Nullable Path deviations;

  @Option(
      names = "--lower",
      paramLabel = "FILE",
      description = "Write the 90%% bands' lower ends, within the possible range.")
  private @Nullable Path lower;

  @Option(names = "--upper", paramLabel = "FILE", description = "Write their upper ends.")
  private @Nullable Path upper;

  /** One open output, and the table that goes there. */
  private record Target(Output output, Function<FilledTable, Matrix> table) {}

  /** The open outputs, which take a filled table piece by piece. */
  public static final class Tables {
    private final List<Target> targets;
    private final List<TableSink> sinks = new ArrayList<>();

    private Tables(List<Target> targets) {
      this.targets = targets;
    }

    public void start(Columns columns) {
      targets.forEach(target -> sinks.add(TableSink.open(target.output, columns)));
    }

    public void write(List<List<String>> labels, FilledTable rows) {
      for (int k = 0; k < targets.size(); k++) {
        sinks.get(k).write(labels, targets.get(k).table.apply(rows));
      }
    }

    public void flush() {
      targets.forEach(target -> target.output.flush());
    }

    public void finish() {
      sinks.forEach(TableSink::finish);
    }
  }

  public boolean needsDeviations() {
    return deviations != null || lower != null || upper != null;
  }

  /** Opens the outputs; for rows that are written as they come, without a progress line. */
  public Tables open(Job job, boolean streamed) {
    job.flags().useAll(FillOutOptions.class);
    List<Target> targets = new ArrayList<>();
    targets.add(
        new Target(streamed ? values.openStream(job) : values.open(job), FilledTable::values));
    job.optionalOutput(deviations, Suffixes.TABLE)
        .ifPresent(to -> targets.add(new Target(to, FilledTable::deviations)));
    job.optionalOutput(lower, Suffixes.TABLE)
        .ifPresent(to -> targets.add(new Target(to, FilledTable::lower)));
    job.optionalOutput(upper, Suffixes.TABLE)
        .ifPresent(to -> targets.add(new Target(to, FilledTable::upper)));
    return new Tables(targets);
  }
}
