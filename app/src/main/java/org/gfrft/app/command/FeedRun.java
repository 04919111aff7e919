package org.gfrft.app.command;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gfrft.app.cli.FillOptions;
import org.gfrft.app.cli.FillOutOptions;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.RowNames;
import org.gfrft.core.Feed;
import org.gfrft.core.FilledTable;
import org.gfrft.core.StoredFiller;
import org.gfrft.io.SavedFiller;
import org.gfrft.io.SignalStream;
import org.gfrft.io.SignalTable;
import org.gfrft.report.view.FillingSummary;

/** Streams a table through a stored filler, for {@code fill --model}. */
final class FeedRun {
  private static final int BLOCK_VALUES = 1 << 16;

  private final Job job;
  private final FillOptions options;
  private final FillOutOptions.Tables tables;

  /** Whether rows are awaited, so that each is read and written at once. */
  private final boolean live;

  /** The labels of the rows that are on their way through the feed. */
  private final Deque<List<String>> labels = new ArrayDeque<>();

  /** How many rows have come out of the feed, and the number in the file of the first to go in. */
  private long written;

  private long firstNumber;

  private long cells;
  private long gaps;
  private long leftEmpty;

  FeedRun(Job job, FillOptions options, FillOutOptions.Tables tables, boolean live) {
    this.job = job;
    this.options = options;
    this.tables = tables;
    this.live = live;
  }

  void run(SavedFiller saved, StoredFiller filler) {
    SignalStream stream = options.stream(job, saved.nodes(), live);
    job.noteUnusedFlags(); // A live feed may never end.
    tables.start(stream.columns());
    Feed feed = null;
    boolean timed = filler.isSeries();
    double[] recent = {};
    for (SignalTable block : blocks(stream, filler)) {
      Optional<double[]> times = timed ? block.times() : Optional.empty();
      if (feed == null) {
        timed = times.isPresent();
        firstNumber = block.rowNumbers().get(0);
        OptionalInt maxGap =
            options.time().maxGap(block.hasDates() ? filler.interval() : OptionalDouble.empty());
        feed =
            (maxGap.isPresent() ? filler.withMaxGap(maxGap.getAsInt()) : filler)
                .feed(0, this::write)
                .rowNames(row -> name(stream.name(), row));
      }
      if (times.isPresent()) {
        double[] own = times.get();
        options
            .time()
            .noteUneven(
                block.name(),
                DoubleStream.concat(Arrays.stream(recent), Arrays.stream(own)).toArray(),
                filler.interval(),
                job);
        recent = new double[] {own[own.length - 1]};
      }
      add(block, times, feed);
    }
    if (feed != null) {
      feed.finish();
    }
    tables.finish();
    job.note(FillingSummary.amount(gaps, leftEmpty, cells));
  }

  /** A grid is laid over the whole table, which is then held in memory. */
  private Iterable<SignalTable> blocks(SignalStream stream, StoredFiller filler) {
    if (options.time().hasStep()) {
      return List.of(options.time().regular(stream.readAll(), filler.turn().orElse(0), job));
    }
    return stream.blocks(live ? 1 : Math.max(1, BLOCK_VALUES / filler.ids().size()));
  }

  private void add(SignalTable block, Optional<double[]> times, Feed feed) {
    labels.addAll(block.labels());
    for (int row = 0; row < block.values().rows(); row++) {
      if (times.isPresent()) {
        feed.add(block.values().row(row), times.get()[row]);
      } else {
        feed.add(block.values().row(row));
      }
    }
  }

  private String name(String file, long row) {
    return RowNames.of(
        file, firstNumber + row, labels.stream().skip(row - written).findFirst().orElseThrow());
  }

  private void write(FilledTable rows) {
    written += rows.values().rows();
    tables.write(Stream.generate(labels::remove).limit(rows.values().rows()).toList(), rows);
    if (live) {
      tables.flush();
    }
    rows.notes().forEach(job::note);
    cells += (long) rows.values().rows() * rows.values().columns();
    gaps += rows.gaps();
    leftEmpty += rows.leftEmpty();
  }
}
