package org.gfrft.app.cli;

import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.io.DataReader;
import org.gfrft.io.Gaps;
import org.gfrft.io.Nodes;
import org.gfrft.io.RowSelection;
import org.gfrft.io.SignalTable;
import org.gfrft.io.TableReading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a table of past readings. */
public final class HistoryOptions {
  @Option(names = "--history", paramLabel = "FILE", description = "A table of past readings.")
  private @Nullable String history;

  @Option(
      names = "--history-rows",
      paramLabel = "RANGE",
      description = "The rows of --history to use, from 0: 4, 0..499 or 500.. Default: all.")
  private @Nullable String rows;

  /** Returns whether a history was named. */
  public boolean isGiven() {
    return history != null || rows != null;
  }

  /** Reads the chosen rows. */
  public SignalTable read(Job job, DataReader inputs, Nodes nodes, Gaps gaps) {
    return reading(job, inputs, Optional.of(nodes)).gaps(gaps).read();
  }

  /** Starts on the chosen rows. Without nodes, the table has its own. */
  public TableReading reading(Job job, DataReader inputs, Optional<Nodes> nodes) {
    if (history == null) {
      throw new BadInputException("name a table of past readings with --history");
    }
    job.flags().useAll(HistoryOptions.class);

    RowSelection chosen =
        rows == null ? RowSelection.ALL : RowSelection.parse("--history-rows", rows);
    return InputOptions.table(job, inputs, history, nodes).rows(chosen);
  }
}
