package org.gfrft.io.table;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.io.Columns;
import org.gfrft.io.Gaps;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.RowSelection;
import org.gfrft.io.SignalStream;
import org.gfrft.io.SignalTable;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Lookahead;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.sniff.ColumnNames;
import org.gfrft.io.sniff.Demand;
import org.gfrft.io.sniff.TableSettings;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.TimeReader;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a table whose columns are matched into blocks of signals. */
final class TableStream implements SignalStream {
  private static final int BLOCK_VALUES = 1 << 16;
  private static final int CELLS_AHEAD = 1 << 20;

  // A column of remarks may have a number or two.
  private static final int STRAYS_OF_A_SENSOR = 3;

  private static final int MANY_ROWS = 100_000;

  // The blocks and the whole table, and room for the garbage collector.
  private static final int COPIES = 3;

  private final WideTable table;
  private final Lookahead source;
  private final Flaws flaws;
  private final ColumnMatch match;
  private final Readings readings;
  private final OtherColumns quantities;
  private final RowSelection selection;

  // How many numbers have come in each column that was taken for labels because it had none.
  private final int[] strays;

  private final Gaps gaps;
  private @Nullable TimeReader times;
  private int row;
  private boolean ended;

  TableStream(
      WideTable table, ColumnMatch match, Demand demand, TableSettings settings, Flaws flaws) {
    this.table = table;
    this.source = new Lookahead(table.rows());
    this.flaws = flaws;
    this.match = match;
    this.readings = new Readings(table.origin(), flaws, settings);
    this.quantities =
        new OtherColumns(
            new ColumnNames(table.names()),
            table.labels().stream()
                .filter(column -> Vocabulary.QUANTITY.names(table.names().get(column)))
                .toList(),
            settings);
    this.strays = new int[table.wordsOnly().size()];
    this.selection = demand.rows();
    this.gaps = demand.gaps();
  }

  @Override
  public Columns columns() {
    return match.columns();
  }

  @Override
  public Nodes nodes() {
    return match.nodes();
  }

  @Override
  public String name() {
    return origin().name();
  }

  private Origin origin() {
    return table.origin();
  }

  /** Returns the reader of all blocks' times; the first block that asks shows it the labels. */
  TimeReader timeReader(List<List<Label>> labels) {
    if (times == null) {
      times =
          new TimeReader(
              table.time().among(match.labelColumns()), table.dateOrder(), flaws, origin());
      times.noteUnread(columns().labelHeaders(), labels);
    }
    return times;
  }

  /** Returns the labels of as many of the next rows as are cheap to hold. */
  List<List<Label>> labelsAhead() {
    int limit =
        ended || source.isLive() ? 0 : Math.min(MANY_ROWS, CELLS_AHEAD / table.names().size());
    return source.peeking(0).stream()
        .limit(limit)
        .map(cells -> cells.labels(match.labelColumns()))
        .toList();
  }

  @Override
  public Iterable<SignalTable> blocks(int rows) {
    if (rows < 1) {
      throw new BadInputException("a block needs at least one row, not " + rows);
    }
    return () ->
        Stream.<SignalTable>iterate(
                next(rows), block -> block.values().rows() > 0, block -> next(rows))
            .iterator();
  }

  @Override
  public SignalTable readAll() {
    int width = nodes().size();
    List<Matrix> parts = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    List<List<Label>> labels = new ArrayList<>();
    try {
      while (!ended) {
        TableBlock block = next(Math.max(1, BLOCK_VALUES / width));
        parts.add(block.values());
        numbers.addAll(block.rowNumbers());
        labels.addAll(block.typedLabels());
        MemoryGuard.requireTable(origin().name(), numbers.size(), width);
      }
      double[] values = new double[numbers.size() * width];
      DoubleBuffer joined = DoubleBuffer.wrap(values);
      for (Matrix part : parts) {
        joined.put(part.storage());
      }
      return new TableBlock(this, Matrix.wrap(numbers.size(), width, values), numbers, labels);
    } catch (OutOfMemoryError e) {
      parts.clear();
      labels.clear();
      // The rest is counted, so that the advice on the heap is right the first time.
      long rows = numbers.size();
      while (!ended && source.next().isPresent()) {
        rows += selection.contains(row++) ? 1 : 0;
      }
      throw MemoryGuard.exhausted(origin().name(), (double) COPIES * Double.BYTES * rows * width);
    }
  }

  private TableBlock next(int limit) {
    int width = nodes().size();
    double[] values = new double[ended ? 0 : Math.multiplyExact(limit, width)];
    List<Integer> numbers = new ArrayList<>();
    List<List<Label>> labels = new ArrayList<>();
    while (!ended && numbers.size() < limit) {
      Optional<Row> cells = source.next();
      if (cells.isEmpty()) {
        ended = true;
        requireSelectedRows();
        readings.noteMarkers();
        quantities.mixture().ifPresent(this::report);
      } else if (selection.contains(row++)) {
        take(cells.get(), values, numbers.size() * width);
        quantities.watch(cells.get());
        watchLabels(cells.get());
        numbers.add(row - 1);
        labels.add(cells.get().labels(match.labelColumns()));
      }
    }
    int count = numbers.size() * width;
    double[] taken = count == values.length ? values : Arrays.copyOf(values, count);
    return new TableBlock(this, Matrix.wrap(numbers.size(), width, taken), numbers, labels);
  }

  /** Refuses a row that contradicts the first ones. A feed goes on, with one note. */
  private void watchLabels(Row cells) {
    for (int i = 0; i < strays.length; i++) {
      int column = table.wordsOnly().get(i);
      if (cells.isNumber(column) && ++strays[i] == STRAYS_OF_A_SENSOR) {
        String title = new ColumnNames(table.names()).title(column);
        Hint hint =
            Hint.of(
                "say {} if its words mark gaps, and {} names the columns of readings",
                Remedy.MISSING,
                Remedy.SENSORS);
        String cause =
            title + " has numbers here, but none in the first rows, so it was taken for labels";
        flaws.report(origin().at(cells.place(column)).refusal(cause, hint), "it stays so");
      }
    }
  }

  /** Rows with gaps are a series or a history, and are pooled; whole rows may each stand alone. */
  private void report(String mixture) {
    if (gaps == Gaps.ALLOWED) {
      throw origin().refusal(mixture, OtherColumns.CHOOSE);
    }
    origin().note(mixture, OtherColumns.CHOOSE);
  }

  private void requireSelectedRows() {
    if (!selection.isWithin(row)) {
      throw origin()
          .refusal(
              row == 0
                  ? "there are no rows of data"
                  : selection + " is out of range: the rows are 0.." + (row - 1));
    }
  }

  private void take(Row cells, double[] values, int start) {
    int width = nodes().size();
    for (int node = 0; node < width; node++) {
      int column = match.columnOf(node);
      double value = column < 0 ? Double.NaN : readings.read(cells, column);
      if (Double.isNaN(value) && gaps == Gaps.REFUSED) {
        throw origin()
            .at(cells.place(column))
            .refusal(
                "node "
                    + Origin.quote(nodes().ids().get(node))
                    + " has no reading, and whole rows are needed",
                Hint.of("{} estimates the gaps", Remedy.FILL));
      }
      values[start + node] = value;
    }
  }
}
