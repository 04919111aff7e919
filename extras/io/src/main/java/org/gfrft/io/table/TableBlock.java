package org.gfrft.io.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.io.Columns;
import org.gfrft.io.Nodes;
import org.gfrft.io.SignalTable;

/** Some or all rows of a stream. */
final class TableBlock implements SignalTable {
  private final TableStream stream;
  private final Matrix values;
  private final List<Integer> rowNumbers;
  private final List<List<String>> labels;
  private Optional<double[]> times = Optional.empty();
  private boolean timesRead;

  TableBlock(
      TableStream stream, Matrix values, List<Integer> rowNumbers, List<List<String>> labels) {
    this.stream = stream;
    this.values = values;
    this.rowNumbers = Collections.unmodifiableList(rowNumbers);
    this.labels = Collections.unmodifiableList(labels);
  }

  @Override
  public String name() {
    return stream.name();
  }

  @Override
  public Matrix values() {
    return values;
  }

  @Override
  public List<Integer> rowNumbers() {
    return rowNumbers;
  }

  @Override
  public List<List<String>> labels() {
    return labels;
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
    return readTimes().map(double[]::clone);
  }

  @Override
  public boolean hasDates() {
    return readTimes().isPresent() && stream.timeReader(labels).hasDates();
  }

  @Override
  public List<String> labelsAt(double time) {
    double[] all =
        readTimes().orElseThrow(() -> new IllegalStateException(name() + " has no times"));
    // The row before has the right zone. Where rows are out of order, any row serves.
    int found = Arrays.binarySearch(all, time);
    int near = found >= 0 ? found : Math.max(0, -found - 2);
    return stream.timeReader(labels).labels(labels.get(near), time - all[near], time);
  }

  // The reader moves on with each row, so it must see each once.
  private Optional<double[]> readTimes() {
    if (!timesRead && !labels.isEmpty()) {
      times = stream.timeReader(labels).next(labels, stream::labelsAhead);
      timesRead = true;
    }
    return times;
  }
}
