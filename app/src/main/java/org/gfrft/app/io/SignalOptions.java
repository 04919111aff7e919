package org.gfrft.app.io;

import org.gfrft.api.BadInputException;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.app.io.table.Gaps;
import org.gfrft.app.io.table.RowSelection;
import org.gfrft.app.io.table.SignalStream;
import org.gfrft.app.io.table.SignalTable;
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
  public SignalTable read(Inputs inputs, Nodes nodes, Gaps gaps) {
    return stream(inputs, nodes, gaps).readAll();
  }

  /** Opens the chosen rows, to be read in blocks. */
  public SignalStream stream(Inputs inputs, Nodes nodes, Gaps gaps) {
    if (signals == null) {
      throw new BadInputException("name a table of signals with --signals");
    }
    return inputs.table(
        signals, nodes, rows == null ? RowSelection.ALL : RowSelection.parse("--rows", rows), gaps);
  }
}
