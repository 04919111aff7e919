package org.gfrft.app.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.app.io.source.Origin;

/** Signals matched to nodes: a whole table, or one block of a {@link SignalStream}. */
public final class SignalTable {
  private final SignalStream stream;
  private final Matrix values;
  private final List<Integer> rowNumbers;
  private final List<List<String>> labels;

  SignalTable(
      SignalStream stream, Matrix values, List<Integer> rowNumbers, List<List<String>> labels) {
    this.stream = stream;
    this.values = values;
    this.rowNumbers = Collections.unmodifiableList(rowNumbers);
    this.labels = Collections.unmodifiableList(labels);
  }

  /** Returns one row for each signal and one column for each node, in node order; a gap is NaN. */
  public Matrix values() {
    return values;
  }

  /** Returns each signal's row in the file, from 0, as {@code --rows} counts. */
  public List<Integer> rowNumbers() {
    return rowNumbers;
  }

  /** Returns each signal's labels, one for each of {@link Columns#labelHeaders}. */
  public List<List<String>> labels() {
    return labels;
  }

  /** Returns the table's own columns, in which to write results back. */
  public Columns columns() {
    return stream.columns();
  }

  /** Returns the nodes, with the table's ids if they had none. */
  public Nodes nodes() {
    return stream.nodes();
  }

  /** Returns the file's name, for messages and notes about this table. */
  public Origin origin() {
    return stream.origin();
  }

  /**
   * Parses each row's time, if a label column holds one: seconds since 1970 for dates, else the
   * numbers of a column called time or the like. The times may repeat or be out of order.
   */
  public Optional<double[]> times() {
    return TimeStamps.of(columns().labelHeaders(), labels, stream.dayFirst(), origin());
  }
}
