package org.gfrft.io;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;

/** Rows from successive chunks of one stream, joined into one table. */
final class Batch implements SignalTable {
  /** The rows of a chunk from one index up to, but without, another. */
  record Slice(SignalTable chunk, int from, int to) {}

  private final List<Slice> slices;
  private final SignalTable latest;
  private final Matrix values;

  Batch(List<Slice> earlier, Slice last) {
    slices = Stream.concat(earlier.stream(), Stream.of(last)).toList();
    latest = last.chunk();
    int rows = slices.stream().mapToInt(slice -> slice.to() - slice.from()).sum();
    int width = latest.values().columns();
    double[] entries = new double[rows * width];
    DoubleBuffer joined = DoubleBuffer.wrap(entries);
    for (Slice slice : slices) {
      for (int row = slice.from(); row < slice.to(); row++) {
        joined.put(slice.chunk().values().row(row));
      }
    }
    values = Matrix.wrap(rows, width, entries);
  }

  private <T> List<T> joined(Function<SignalTable, List<T>> ofRows) {
    return slices.stream()
        .flatMap(slice -> ofRows.apply(slice.chunk()).subList(slice.from(), slice.to()).stream())
        .toList();
  }

  @Override
  public String name() {
    return latest.name();
  }

  @Override
  public Matrix values() {
    return values;
  }

  @Override
  public List<Integer> rowNumbers() {
    return joined(SignalTable::rowNumbers);
  }

  @Override
  public List<List<String>> labels() {
    return joined(SignalTable::labels);
  }

  @Override
  public Columns columns() {
    return latest.columns();
  }

  @Override
  public Nodes nodes() {
    return latest.nodes();
  }

  @Override
  public Optional<double[]> times() {
    return slices.stream().allMatch(slice -> slice.chunk().times().isPresent())
        ? Optional.of(timesOrRows())
        : Optional.empty();
  }

  @Override
  public double[] timesOrRows() {
    return slices.stream()
        .flatMapToDouble(
            slice -> Arrays.stream(slice.chunk().timesOrRows(), slice.from(), slice.to()))
        .toArray();
  }

  @Override
  public boolean hasDates() {
    return times().isPresent() && latest.hasDates();
  }

  @Override
  public List<String> labelsAt(double time) {
    return latest.labelsAt(time);
  }

  @Override
  public double localTime(double time) {
    return latest.localTime(time);
  }
}
