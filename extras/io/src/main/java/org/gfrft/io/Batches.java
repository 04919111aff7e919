package org.gfrft.io;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.core.Model;

/** A stream's rows in batches that end where a model's blocks do. */
final class Batches implements Iterator<SignalTable> {
  /** A batch holds about this many values: enough for a fast product, and little heap. */
  private static final int VALUES = 1 << 17;

  private static final int LEAST_ROWS = 16;

  /** Rows of one or two of a stream's blocks, with their times settled. */
  private record Batch(
      SignalTable source,
      Matrix values,
      List<Integer> rowNumbers,
      List<List<String>> labels,
      Matrix stamps)
      implements SignalTable {
    static Batch of(SignalTable table, boolean timed) {
      Matrix stamps =
          Matrix.ofRows(timed ? table.timesOrRows() : new double[table.values().rows()])
              .transpose();
      return new Batch(table, table.values(), table.rowNumbers(), table.labels(), stamps);
    }

    Batch then(Batch next) {
      return new Batch(
          next.source,
          stacked(values, next.values),
          Stream.concat(rowNumbers.stream(), next.rowNumbers.stream()).toList(),
          Stream.concat(labels.stream(), next.labels.stream()).toList(),
          stacked(stamps, next.stamps));
    }

    private static Matrix stacked(Matrix top, Matrix bottom) {
      double[] entries = Arrays.copyOf(top.toArray(), (top.rows() + bottom.rows()) * top.columns());
      System.arraycopy(
          bottom.toArray(), 0, entries, top.rows() * top.columns(), bottom.rows() * top.columns());
      return Matrix.wrap(top.rows() + bottom.rows(), top.columns(), entries);
    }

    Batch rows(int from, int to) {
      int[] rows = IntStream.range(from, to).toArray();
      return new Batch(
          source,
          values.selectRows(rows),
          List.copyOf(rowNumbers.subList(from, to)),
          labels.isEmpty() ? labels : List.copyOf(labels.subList(from, to)),
          stamps.selectRows(rows));
    }

    @Override
    public String name() {
      return source.name();
    }

    @Override
    public Columns columns() {
      return source.columns();
    }

    @Override
    public Nodes nodes() {
      return source.nodes();
    }

    @Override
    public boolean hasDates() {
      return source.hasDates();
    }

    @Override
    public List<String> labelsAt(double time) {
      return source.labelsAt(time);
    }

    @Override
    public Optional<double[]> times() {
      return Optional.of(stamps.column(0));
    }
  }

  private final Iterator<SignalTable> source;
  private final boolean timed;

  /** Tells how many of some rows can go, whatever follows them. */
  private final ToIntFunction<Batch> settled;

  private Optional<Batch> held = Optional.empty();

  private Batches(Iterator<SignalTable> source, boolean timed, ToIntFunction<Batch> settled) {
    this.source = source;
    this.timed = timed;
    this.settled = settled;
  }

  /** The last B − 1 rows may yet begin a block, unless they end one. */
  static Iterable<SignalTable> ofSignals(SignalStream stream, Model model) {
    int size = model.blocks().rows();
    return of(
        stream,
        model,
        true,
        batch -> {
          int[] starts = model.blocks().starts(batch.stamps().column(0));
          return Math.max(
              batch.values().rows() - size + 1,
              starts.length == 0 ? 0 : starts[starts.length - 1] + size);
        });
  }

  /** The last row's place in its block tells how many rows wait for the rest of it. */
  static Iterable<SignalTable> ofSamples(SignalStream stream, Model model) {
    return of(
        stream,
        model,
        false,
        batch -> {
          int rows = batch.values().rows();
          double place = batch.values().get(rows - 1, model.width() - 1);
          return place > 0 && place < model.blocks().rows() ? rows - (int) place : rows;
        });
  }

  private static Iterable<SignalTable> of(
      SignalStream stream, Model model, boolean timed, ToIntFunction<Batch> settled) {
    int size = model.blocks().rows();
    // Two blocks' rows settle at least one, so no batch is empty.
    Iterable<SignalTable> chunks =
        stream.blocks(Math.max(Math.max(LEAST_ROWS, 2 * size), VALUES / model.mean().length));
    return size == 1 ? chunks : () -> new Batches(chunks.iterator(), timed, settled);
  }

  @Override
  public boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public SignalTable next() {
    Batch fresh = Batch.of(source.next(), timed);
    Batch all = held.map(earlier -> earlier.then(fresh)).orElse(fresh);
    int rows = all.values().rows();
    int end = source.hasNext() ? settled.applyAsInt(all) : rows;
    held = end == rows ? Optional.empty() : Optional.of(all.rows(end, rows));
    return end == rows ? all : all.rows(0, end);
  }
}
