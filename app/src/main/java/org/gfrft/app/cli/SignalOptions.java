package org.gfrft.app.cli;

import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.io.DataReader;
import org.gfrft.io.Gaps;
import org.gfrft.io.Nodes;
import org.gfrft.io.RowSelection;
import org.gfrft.io.SignalStream;
import org.gfrft.io.SignalTable;
import org.gfrft.io.TableReading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a table of signals. */
public final class SignalOptions {
  @Option(
      names = "--signals",
      paramLabel = "FILE",
      description = "A table with a row for each signal and a column for each node.")
  private @Nullable String signals;

  @Option(
      names = "--rows",
      paramLabel = "RANGE",
      description = "The rows of --signals to use, from 0: 4, 0..499 or 500.. Default: all.")
  private @Nullable String rows;

  /** Returns whether a table was named. */
  public boolean isGiven() {
    return signals != null || rows != null;
  }

  /** Reads the chosen rows. */
  public SignalTable read(Job job, DataReader inputs, Nodes nodes, Gaps gaps) {
    return stream(job, inputs, nodes, gaps).readAll();
  }

  /** Reads the chosen rows of a table that has no graph. */
  public SignalTable read(Job job, DataReader inputs, Gaps gaps) {
    return reading(job, inputs, Optional.empty()).gaps(gaps).read();
  }

  /** Opens the chosen rows, to be read in blocks. */
  public SignalStream stream(Job job, DataReader inputs, Nodes nodes, Gaps gaps) {
    return reading(job, inputs, Optional.of(nodes)).gaps(gaps).stream();
  }

  /** Opens the chosen rows so that each can be read as soon as it comes down a pipe. */
  public SignalStream live(Job job, DataReader inputs, Nodes nodes, Gaps gaps) {
    return reading(job, inputs, Optional.of(nodes)).gaps(gaps).live(true).stream();
  }

  /** Starts on the chosen rows. Without nodes, the table has its own. */
  public TableReading reading(Job job, DataReader inputs, Optional<Nodes> nodes) {
    if (signals == null) {
      throw new BadInputException("name a table of signals with --signals");
    }
    job.flags().useAll(SignalOptions.class);
    return InputOptions.table(job, inputs, signals, nodes)
        .rows(rows == null ? RowSelection.ALL : RowSelection.parse("--rows", rows));
  }
}
