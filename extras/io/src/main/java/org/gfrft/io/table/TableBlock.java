package org.gfrft.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.io.Columns;
import org.gfrft.io.Nodes;
import org.gfrft.io.SignalTable;

/** Some or all rows of a stream. */
record TableBlock(
    TableStream stream, Matrix values, List<Integer> rowNumbers, List<List<String>> labels)
    implements SignalTable {
  TableBlock {
    rowNumbers = Collections.unmodifiableList(rowNumbers);
    labels = Collections.unmodifiableList(labels);
  }

  @Override
  public String name() {
    return stream.name();
  }

  @Override
  public Columns columns() {
    return stream.columns();
  }

  @Override
  public Nodes nodes() {
    return stream.nodes();
  }

  @Override
  public Optional<double[]> times() {
    return TimeStamps.of(columns().labelHeaders(), labels, stream.dayFirst(), stream.origin());
  }
}
