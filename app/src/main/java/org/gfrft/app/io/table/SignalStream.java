package org.gfrft.app.io.table;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.app.io.shape.Grid;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.app.io.shape.Row;
import org.gfrft.app.io.source.MemoryGuard;
import org.gfrft.app.io.source.Origin;

/**
 * A table of signals that is read block by block, in constant memory:
 *
 * <pre>{@code
 * for (SignalTable block : stream.blocks(1024)) { ... }
 * }</pre>
 */
public final class SignalStream {
  private static final int BLOCK_VALUES = 1 << 16;

  // The blocks and the whole table, and room for the garbage collector.
  private static final int COPIES = 3;

  private final Grid grid;
  private final ColumnMatch match;
  private final Readings readings;
  private final RowSelection selection;
  private final TableSettings settings;
  private final Gaps gaps;
  private int row;
  private boolean ended;

  SignalStream(
      Grid grid, ColumnMatch match, RowSelection selection, TableSettings settings, Gaps gaps) {
    this.grid = grid;
    this.match = match;
    this.readings = new Readings(grid.origin(), settings.missing());
    this.selection = selection;
    this.settings = settings;
    this.gaps = gaps;
    if (gaps == Gaps.ALLOWED && match.columns().labelHeaders().isEmpty()) {
      grid.keepBlankRows();
    }
  }

  /** Returns the table's own columns. */
  public Columns columns() {
    return match.columns();
  }

  /** Returns the nodes, with the table's ids if they had none. */
  public Nodes nodes() {
    return match.nodes();
  }

  /** Returns the file's name, for messages and notes about this table. */
  public Origin origin() {
    return grid.origin();
  }

  Optional<Boolean> dayFirst() {
    return settings.dayFirst();
  }

  /** Returns the remaining rows, at most so many at a time. */
  public Iterable<SignalTable> blocks(int rows) {
    return () ->
        Stream.iterate(next(rows), block -> block.values().rows() > 0, block -> next(rows))
            .iterator();
  }

  /** Returns the remaining rows as one table. */
  public SignalTable readAll() {
    int width = nodes().size();
    List<Matrix> parts = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    List<List<String>> labels = new ArrayList<>();
    try {
      while (!ended) {
        SignalTable block = next(Math.max(1, BLOCK_VALUES / width));
        parts.add(block.values());
        numbers.addAll(block.rowNumbers());
        labels.addAll(block.labels());
        MemoryGuard.requireTable(origin().name(), numbers.size(), width);
      }
      double[] values = new double[numbers.size() * width];
      DoubleBuffer joined = DoubleBuffer.wrap(values);
      for (Matrix part : parts) {
        joined.put(part.storage());
      }
      return new SignalTable(this, Matrix.wrap(numbers.size(), width, values), numbers, labels);
    } catch (OutOfMemoryError e) {
      parts.clear();
      labels.clear();
      // The rest is counted, so that the advice on the heap is right the first time.
      long rows = numbers.size();
      while (!ended && grid.next().isPresent()) {
        rows += selection.contains(row++) ? 1 : 0;
      }
      throw MemoryGuard.exhausted(origin().name(), (double) COPIES * Double.BYTES * rows * width);
    }
  }

  private SignalTable next(int limit) {
    int width = nodes().size();
    double[] values = new double[ended ? 0 : Math.multiplyExact(limit, width)];
    List<Integer> numbers = new ArrayList<>();
    List<List<String>> labels = new ArrayList<>();
    while (!ended && numbers.size() < limit) {
      Optional<Row> cells = grid.next();
      if (cells.isEmpty()) {
        ended = true;
        selection.requireWithin(row, origin());
        readings.noteFindings();
      } else if (selection.contains(row++)) {
        take(cells.get(), values, numbers.size() * width);
        numbers.add(row - 1);
        labels.add(match.labels(cells.get()));
      }
    }
    int count = numbers.size() * width;
    double[] taken = count == values.length ? values : Arrays.copyOf(values, count);
    return new SignalTable(this, Matrix.wrap(numbers.size(), width, taken), numbers, labels);
  }

  private void take(Row cells, double[] values, int start) {
    int width = nodes().size();
    for (int node = 0; node < width; node++) {
      int column = match.columnOf(node);
      double value = column < 0 ? Double.NaN : readings.read(cells, column);
      if (Double.isNaN(value) && gaps == Gaps.REFUSED) {
        throw origin()
            .refusal(
                cells.place(column),
                "node "
                    + Origin.quote(nodes().ids().get(node))
                    + " has no reading, and this command needs whole rows;"
                    + " `gfrft fill` estimates the gaps");
      }
      values[start + node] = value;
    }
  }
}
