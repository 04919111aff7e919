package org.gfrft.io;

import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.gfrft.core.Model;

/** A stream's rows in batches that end where a model's blocks do. */
final class Batches implements Iterator<SignalTable> {
  /** A batch holds about this many values: enough for a fast product, and little heap. */
  private static final int VALUES = 1 << 17;

  private static final int LEAST_ROWS = 16;

  private final Iterator<SignalTable> source;

  /** Tells how many rows from the top belong to no block that later rows could complete. */
  private final ToIntFunction<SignalTable> settled;

  private List<Batch.Slice> held = List.of();

  private Batches(Iterator<SignalTable> source, ToIntFunction<SignalTable> settled) {
    this.source = source;
    this.settled = settled;
  }

  /** The last B − 1 rows may yet begin a block, unless they end one. */
  static Iterable<SignalTable> ofSignals(SignalStream stream, Model model) {
    int size = model.blocks().rows();
    return of(
        stream,
        model,
        batch -> {
          int[] starts = model.blocks().starts(batch.timesOrRows());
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
        batch -> {
          int rows = batch.values().rows();
          double place = batch.values().get(rows - 1, model.width() - 1);
          return place > 0 && place < model.blocks().rows() ? rows - (int) place : rows;
        });
  }

  private static Iterable<SignalTable> of(
      SignalStream stream, Model model, ToIntFunction<SignalTable> settled) {
    int size = model.blocks().rows();
    // Fewer than B rows are held back, so with 2B rows they all lie in the latest chunk.
    Iterable<SignalTable> chunks =
        stream.blocks(Math.max(Math.max(LEAST_ROWS, 2 * size), VALUES / model.mean().length));
    return size == 1 ? chunks : () -> new Batches(chunks.iterator(), settled);
  }

  @Override
  public boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public SignalTable next() {
    SignalTable chunk = source.next();
    int rows = chunk.values().rows();
    Batch all = new Batch(held, new Batch.Slice(chunk, 0, rows));
    // Times are parsed here, in the rows' order, before hasNext() reads further.
    int unsettled = all.values().rows() - settled.applyAsInt(all);
    if (unsettled == 0 || !source.hasNext()) {
      held = List.of();
      return all;
    }
    Batch head = new Batch(held, new Batch.Slice(chunk, 0, rows - unsettled));
    held = List.of(new Batch.Slice(chunk, rows - unsettled, rows));
    return head;
  }
}
