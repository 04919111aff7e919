package org.gfrft.io.table;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.io.Columns;
import org.gfrft.io.Nodes;
import org.gfrft.io.SignalTable;
import org.gfrft.io.shape.Label;
import org.gfrft.io.time.LocalClock;
import org.jspecify.annotations.Nullable;

/** Some or all rows of a stream. */
final class TableBlock implements SignalTable {
  private final TableStream stream;
  private final Matrix values;
  private final List<Integer> rowNumbers;
  private final List<List<Label>> labels;
  private @Nullable LocalClock clock;
  private Optional<double[]> times = Optional.empty();
  private boolean timesRead;

  TableBlock(
      TableStream stream, Matrix values, List<Integer> rowNumbers, List<List<Label>> labels) {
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
    return new AbstractList<>() {
      @Override
      public List<String> get(int row) {
        return Label.texts(labels.get(row));
      }

      @Override
      public int size() {
        return labels.size();
      }
    };
  }

  /** Returns the labels that spell a row's time. */
  String spelledTime(int row) {
    return stream.timeReader(labels).spelled(labels.get(row));
  }

  List<List<Label>> typedLabels() {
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
    return clock().labels(time);
  }

  @Override
  public double localTime(double time) {
    return clock().local(time);
  }

  private LocalClock clock() {
    if (clock == null) {
      double[] all =
          readTimes().orElseThrow(() -> new IllegalStateException(name() + " has no times"));
      clock = stream.timeReader(labels).clock(labels, all);
    }
    return clock;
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
