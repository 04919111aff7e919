package org.gfrft.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.fill.EstimatorOptions;
import org.gfrft.core.fill.FillNotes;
import org.gfrft.core.fill.stored.StoredBlend;
import org.gfrft.core.input.Inputs;
import org.gfrft.core.input.Notes;

/**
 * Rows on their way through a {@link StoredFiller}. Give all of them a time, or none. It is meant
 * for one thread, which also calls the sink.
 *
 * @since 1.1
 */
public final class Feed {
  /** Blocks that are filled side by side, unless a lag forbids waiting for them. */
  private static final int MOST_BLOCKS = 4;

  private final StoredFiller filler;
  private final StoredBlend blend;
  private final EstimatorOptions options;
  private final int batch;
  private final Consumer<FilledTable> sink;

  /** The rows that are not yet filled, after those kept as their context. */
  private final List<double[]> rows = new ArrayList<>();

  private final List<Double> times = new ArrayList<>();

  /** The number of the first row that is kept. */
  private long first;

  /** The number of the first row that is not yet filled. */
  private long next;

  private boolean finished;
  private LongFunction<String> rowNames = row -> "row " + row;

  Feed(
      StoredFiller filler,
      StoredBlend blend,
      EstimatorOptions options,
      boolean mayWait,
      long firstRow,
      Consumer<FilledTable> sink) {
    this.filler = filler;
    this.blend = blend;
    this.options = options;
    this.sink = sink;
    batch = mayWait ? Math.min(MOST_BLOCKS, options.algebra().threads()) : 1;
    first = firstRow;
    next = firstRow;
  }

  /**
   * Sets how notes name a row that has not yet reached the sink, given its number. By default they
   * give that number. Any thread may call it, while a method of this feed runs.
   *
   * @since 1.2
   */
  public Feed rowNames(LongFunction<String> names) {
    rowNames = names;
    return this;
  }

  /** Adds the row that follows the last one by the usual interval, with NaN for a gap. */
  public void add(double[] row) {
    keep(row, times.isEmpty());
    fillIfReady();
  }

  /** Adds a row with its time, in the unit of the times that the filler learned from. */
  public void add(double[] row, double time) {
    if (!Double.isFinite(time)) {
      throw new BadInputException("row " + end() + " has no finite time");
    }
    keep(row, times.size() == rows.size());
    times.add(time);
    fillIfReady();
  }

  private void keep(double[] row, boolean likeTheOthers) {
    if (finished) {
      throw new IllegalStateException("the feed is finished");
    }
    if (!likeTheOthers) {
      throw new BadInputException("row " + end() + ": give every row a time, or none");
    }
    Inputs.withGaps("signals from row " + end(), Matrix.ofRows(row), filler.ids().size());
    rows.add(row.clone());
  }

  /** Fills the rows that were waiting for later ones. No row may follow. */
  public void finish() {
    finished = true;
    fill(end());
  }

  private long end() {
    return first + rows.size();
  }

  /** Blocks begin at multiples of their length, wherever the feed does. */
  private long blockEnd(long row) {
    return (row / filler.blockRows() + 1) * filler.blockRows();
  }

  private void fillIfReady() {
    long until = blockEnd(next) + (batch - 1L) * filler.blockRows();
    if (end() >= until + filler.contextAfter()) {
      fill(until);
    }
  }

  private void fill(long until) {
    List<Long> starts =
        LongStream.iterate(next, start -> start < until, this::blockEnd).boxed().toList();
    Parallel.map(
            options.algebra(),
            starts.size(),
            k -> block(starts.get(k), Math.min(until, blockEnd(starts.get(k)))))
        .forEach(sink);
    next = until;
    int unneeded = (int) Math.max(0, next - filler.context() - first);
    rows.subList(0, unneeded).clear();
    times.subList(0, Math.min(unneeded, times.size())).clear();
    first += unneeded;
  }

  private FilledTable block(long start, long end) {
    int from = (int) (start - first);
    int to = (int) (end - first);
    Matrix readings = matrix(from, to);

    int low = Math.max(0, from - filler.context());
    int high = Math.min(rows.size(), to + filler.contextAfter());
    Optional<double[]> stamps =
        Optional.of(times)
            .filter(all -> !all.isEmpty())
            .map(all -> all.subList(low, high).stream().mapToDouble(time -> time).toArray());
    Notes notes = new Notes();
    StoredBlend.FilledRows filled =
        blend.fill(
            matrix(low, high),
            stamps,
            from - low,
            to - low,
            filler.maxGap(),
            new EstimatorOptions(options.algebra(), options.deviations(), notes));
    filled
        .wild()
        .notes(
            row -> row >= from - low && row < to - low,
            row -> rowNames.apply(first + low + row),
            filler.ids())
        .forEach(notes);
    FillNotes.feed(filled.changed(), filled.withoutLevel(), filler.ids(), notes);
    Estimates estimates =
        options.deviations()
            ? filled.rows()
            : new Estimates(filled.rows().values(), readings.minus(readings));
    return new FilledTable(
        readings, estimates, Collections.nCopies(to - from, filled.sensors()), notes.toList());
  }

  private Matrix matrix(int from, int to) {
    return Matrix.ofRows(rows.subList(from, to).toArray(double[][]::new));
  }
}
