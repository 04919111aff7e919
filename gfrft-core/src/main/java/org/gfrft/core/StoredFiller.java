package org.gfrft.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.context.Backend;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.EstimatorOptions;
import org.gfrft.core.fill.FillSetup;
import org.gfrft.core.fill.stored.StoredBlend;
import org.gfrft.core.input.Inputs;
import org.gfrft.core.input.Summary;

/**
 * Fills new rows with no graph and no new fit, from {@link Filling#store}. It is immutable, and
 * serves any number of threads.
 *
 * <p>A row's estimates depend only on its number, on the {@link #rowsBefore} rows before it and on
 * the {@link #rowsAfter} rows after it. So a long table may be cut into parts that overlap by so
 * many rows: each part, given to a {@link #feed} with the number of its first row, gets exactly the
 * numbers of the whole.
 *
 * @since 1.1
 */
public final class StoredFiller {
  // Rows are filled in blocks, which share the cost of their context. Ten times the usual context
  // makes that cost small, and so many cells keep a block to a few megabytes.
  private static final int MOST_BLOCK_ROWS = 512;
  private static final int BLOCK_CELLS = 1 << 17;

  private final List<String> ids;
  private final StoredBlend blend;
  private final List<String> notes;
  private final EstimatorOptions options;
  private final int lag;
  private final int maxGap;

  /**
   * All that a stored filler is made of, for a file or a broadcast.
   *
   * @param ids the sensors' names, in the order of the columns
   * @param fillers the names of the plugins that it needs
   * @param arrays its numbers, by name
   */
  public record Contents(List<String> ids, List<String> fillers, Map<String, Matrix> arrays) {
    /** Copies the collections. */
    public Contents {
      ids = List.copyOf(ids);
      fillers = List.copyOf(fillers);
      arrays = Collections.unmodifiableMap(new TreeMap<>(arrays));
    }
  }

  StoredFiller(List<String> ids, StoredBlend blend, LinearAlgebra algebra, List<String> notes) {
    this(
        ids,
        blend,
        notes,
        new EstimatorOptions(algebra, true, note -> {}),
        Integer.MAX_VALUE,
        Integer.MAX_VALUE);
  }

  private StoredFiller(
      List<String> ids,
      StoredBlend blend,
      List<String> notes,
      EstimatorOptions options,
      int lag,
      int maxGap) {
    this.ids = ids;
    this.blend = blend;
    this.notes = notes;
    this.options = options;
    this.lag = lag;
    this.maxGap = maxGap;
  }

  /**
   * Returns the filler that has these {@link #contents}.
   *
   * @throws BadInputException if they are damaged, or a filler that they name is not installed
   */
  public static StoredFiller of(Contents contents, Plugins plugins) {
    FillSetup setup = FillSetup.of(contents.ids, plugins.catalog());
    List<Configured<Filler>> fillers =
        plugins.configure(Filler.class, contents.fillers.stream().map(Choice::of).toList());
    return new StoredFiller(
        setup.ids(),
        StoredBlend.restore(contents.arrays, fillers, setup.ids().size()),
        setup.algebra().get(),
        List.of());
  }

  /** Returns what it has learned. The lag and the other settings of its use are no part of that. */
  public Contents contents() {
    return new Contents(ids, blend.pluginNames(), blend.arrays());
  }

  /** Returns the sensors' names, in the order of the columns. */
  public List<String> ids() {
    return ids;
  }

  /** Returns whether it takes rows for a series in time. */
  public boolean isSeries() {
    return blend.setting().isSeries();
  }

  /** Returns the usual interval between the times that it learned from, if there were any. */
  public OptionalDouble interval() {
    return DoubleStream.of(blend.setting().clock().interval())
        .filter(interval -> interval > 0)
        .findAny();
  }

  /** Returns the size of a full turn, if it takes readings for angles. */
  public OptionalDouble turn() {
    return DoubleStream.of(blend.setting().sensors().quantity().turn())
        .filter(turn -> turn > 0)
        .findAny();
  }

  /** Returns what the user should know about how it was learned. A restored filler has no notes. */
  public List<String> notes() {
    return notes;
  }

  /** Returns this filler with estimates that wait for at most so many later rows. */
  public StoredFiller withLag(int rows) {
    if (rows < 0) {
      throw new BadInputException("a lag is 0 or more rows, not " + rows);
    }
    return new StoredFiller(ids, blend, notes, options, rows, maxGap);
  }

  /**
   * Returns this filler leaving gaps of more than so many usual intervals as NaN. Under a lag, a
   * gap is as long as the part of it that has arrived.
   */
  public StoredFiller withMaxGap(int steps) {
    return with(options.algebra(), options.deviations(), Filling.checkedGap(steps));
  }

  /**
   * Returns this filler with or without deviations. Without, it is faster and gives NaN for them.
   */
  public StoredFiller withDeviations(boolean wanted) {
    return with(options.algebra(), wanted, maxGap);
  }

  /** Returns this filler on at most so many threads for each call. */
  public StoredFiller withThreads(int most) {
    return with(
        options.algebra().withThreads(Backend.checkedThreads(most)), options.deviations(), maxGap);
  }

  private StoredFiller with(LinearAlgebra algebra, boolean deviations, int maxGap) {
    return new StoredFiller(
        ids, blend, notes, new EstimatorOptions(algebra, deviations, options.notes()), lag, maxGap);
  }

  /** Returns how many earlier rows can bear on a row's estimates. */
  public int rowsBefore() {
    return context() + blockRows() - 1;
  }

  /** Returns how many later rows can bear on a row's estimates, which is at most the lag. */
  public int rowsAfter() {
    return contextAfter() + blockRows() - 1;
  }

  int maxGap() {
    return maxGap;
  }

  int context() {
    // A gap must be seen to its end, or beyond the limit.
    return maxGap == Integer.MAX_VALUE
        ? blend.context()
        : Math.max(blend.context(), Math.min(maxGap, Integer.MAX_VALUE / 4));
  }

  /** A lag is split between the block's own later rows and the context after it. */
  int contextAfter() {
    return Math.min(context(), lag - lag / 2);
  }

  int blockRows() {
    int affordable =
        Math.max(
            Math.min(MOST_BLOCK_ROWS, Math.max(1, blend.context())),
            Math.min(MOST_BLOCK_ROWS, BLOCK_CELLS / ids.size()));
    return 1 + Math.min(affordable - 1, lag - contextAfter());
  }

  /** Fills evenly spaced rows, with NaN for a gap. */
  public FilledTable fill(Matrix rows) {
    return fill(rows, (feed, row) -> feed.add(rows.row(row)));
  }

  /** Fills rows that have times, in the unit of those that it learned from. */
  public FilledTable fill(Matrix rows, double[] times) {
    double[] checked = Inputs.times(times, rows);
    return fill(rows, (feed, row) -> feed.add(rows.row(row), checked[row]));
  }

  private FilledTable fill(Matrix rows, ObjIntConsumer<Feed> adder) {
    Inputs.withGaps("signals", rows, ids.size());
    List<FilledTable> parts = new ArrayList<>();
    Feed feed = feed(0, parts::add);
    IntStream.range(0, rows.rows()).forEach(row -> adder.accept(feed, row));
    feed.finish();
    return FilledTable.joined(parts);
  }

  /**
   * Starts to fill rows as they arrive, in constant memory.
   *
   * @param firstRow the number of the first row to be added, counted from 0 in the whole table
   * @param sink takes all rows once, in order and in pieces, as soon as their estimates are final
   */
  public Feed feed(long firstRow, Consumer<FilledTable> sink) {
    if (firstRow < 0) {
      throw new BadInputException("rows count from 0, not from " + firstRow);
    }
    return new Feed(this, blend, options, lag == Integer.MAX_VALUE, firstRow, sink);
  }

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() {
    return "stored filler of "
        + Summary.count(ids.size(), "sensor")
        + ", using "
        + blend.pluginNames();
  }
}
