package org.gfrft.io.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gfrft.io.BadFileException;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Origin;

/**
 * The table within a sheet: its header, and equally wide rows of data. Titles, comments, empty rows
 * and a row of totals are passed over. The first rows can be studied before any is taken.
 */
public final class RawTable {
  private static final int HEAD_ROWS = 60;
  private static final int HEAD_CELLS = 1 << 17;
  private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum");

  private final Origin origin;
  private final Rows rest;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final List<Row> sample = new ArrayList<>();
  private final List<Row> otherHeaders = new ArrayList<>();
  private Optional<Row> header = Optional.empty();
  private Flaws flaws;
  private int width;
  private boolean keepBlankRows;
  private boolean commentsNoted;
  private boolean blanksNoted;

  private RawTable(Origin origin, Rows rest) {
    this.origin = origin;
    this.rest = rest;
    flaws = new Flaws(origin, false);
  }

  /**
   * Finds the table in a sheet.
   *
   * @param known recognises a header for certain; failing that, a row of words is taken
   */
  public static RawTable of(Origin origin, Rows rows, Predicate<Row> known) {
    RawTable raw = new RawTable(origin, rows);
    if (!rows.headers().isEmpty()) {
      return raw.under(rows.headers());
    }
    raw.readHead(false);
    if (raw.sample.stream().allMatch(Row::isComment)) {
      throw origin.refusal(raw.sample.isEmpty() ? "the file is empty" : "it holds only comments");
    }
    Preamble preamble = new Preamble(List.copyOf(raw.sample));
    int header = preamble.header(known);
    raw.width = preamble.width();
    raw.skipTitles(header >= 0 ? header : preamble.firstData());
    if (header >= 0) {
      raw.header = Optional.of(raw.takeFirst());
    }
    raw.sample.removeIf(Row::isComment);
    raw.settle();
    return raw;
  }

  private RawTable under(List<Row> headers) {
    readHead(true);
    if (sample.isEmpty()) {
      throw origin.refusal("there are no rows of data, only a header");
    }
    header = Optional.of(headers.get(0));
    otherHeaders.addAll(headers.subList(1, headers.size()));
    width = headers.get(0).width();
    return this;
  }

  /** Returns the rows of an array, under a header if its columns have names. */
  public static RawTable of(Origin origin, Variable.Dense array) {
    if (array.rows() == 0 || array.columns() == 0) {
      throw origin.refusal("the array is empty");
    }
    RawTable raw = new RawTable(origin, Rows.of(array));
    raw.readHead(true);
    raw.keepBlankRows = true;
    raw.width = array.columns() + (array.index().isPresent() ? 1 : 0);
    if (!array.ids().isEmpty()) {
      Row.Builder names = new Row.Builder("header row", Numerals.PLAIN);
      array.index().ifPresent(index -> names.add(index.header()));
      array.ids().forEach(names::add);
      raw.header = Optional.of(names.build(1, false));
    }
    return raw;
  }

  private void readHead(boolean withBlanks) {
    int rows = 0;
    long cells = 0;
    while (rows < HEAD_ROWS && (cells < HEAD_CELLS || rows < 6) && !wouldWait(rows)) {
      Optional<Row> next = rest.next();
      if (next.isEmpty()) {
        return;
      }
      Row row = next.get();
      ahead.add(row);
      if (withBlanks || !isBlank(row)) {
        sample.add(row);
        rows += row.isComment() ? 0 : 1;
        cells += row.width();
      }
    }
  }

  /** A live feed is awaited only up to its first row of data. */
  private boolean wouldWait(int rows) {
    if (rows == 0 || rows < rest.arrived().orElse(Integer.MAX_VALUE)) {
      return false;
    }
    Row last = sample.get(sample.size() - 1);
    return !last.isComment()
        && (IntStream.range(0, last.width()).anyMatch(last::isNumber)
            || (rows > 1 && sample.get(sample.size() - 2).width() == last.width()));
  }

  private void skipTitles(int count) {
    int titles = 0;
    String first = "";
    for (int i = 0; i < count; i++) {
      Row row = takeFirst();
      first = titles == 0 ? row.text(row.nextFilled(0)) : first;
      titles += row.isComment() ? 0 : 1;
      if (!row.isComment() && row.width() == width && row.nextFilled(1) < width) {
        otherHeaders.add(row);
      }
    }
    if (titles > 0) {
      origin.note(
          "skipped " + Origin.count(titles, "line") + " above the table: " + Origin.quote(first));
    }
  }

  private Row takeFirst() {
    Row first = sample.remove(0);
    while (!ahead.remove().equals(first)) {
      // Blank rows above it go too.
    }
    return first;
  }

  private void settle() {
    while (isLive() && sample.isEmpty()) {
      Optional<Row> next = rest.next();
      if (next.isEmpty()) {
        break;
      }
      ahead.add(next.get());
      next.filter(row -> !isBlank(row) && !row.isComment()).ifPresent(sample::add);
    }
    while (header.isPresent() && sample.size() > 1 && new Preamble(sample).isUnits(sample.get(0))) {
      origin.note("skipped " + sample.get(0).place() + ", which gives units or names, not data");
      addHeaderRow();
    }
    if (sample.isEmpty() && (header.isEmpty() || ahead.stream().allMatch(r -> r.width() < 2))) {
      throw origin.refusal(
          "there are no rows of data" + (header.isEmpty() ? "" : ", only a header"));
    }
    if (sample.size() > 1 && isTotal(sample.get(sample.size() - 1))) {
      sample.remove(sample.size() - 1);
    }
    if (header.isPresent()) {
      // R writes no name above its column of row names.
      boolean rowNames =
          header.get().width() == width - 1 && (isText(0) || (sample.size() > 1 && isCounter(0)));
      if (rowNames && !sample.get(0).isBlank(width - 1)) {
        header = Optional.of(header.get().indented());
      }
      width = header.get().width();
    }
    while (width > 1 && isEmpty(width - 1)) {
      width--;
    }
  }

  private boolean isEmpty(int column) {
    for (Row row : header.isPresent() ? List.of(header.get()) : sample) {
      if (!row.isBlank(column)) {
        return false;
      }
    }
    return header.isEmpty() || sample.isEmpty() || sample.get(0).isBlank(column);
  }

  public Origin origin() {
    return origin;
  }

  public Optional<Row> header() {
    return header;
  }

  /** Returns whether rows come one by one, so that looking ahead would hold them up. */
  public boolean isLive() {
    return rest.arrived().isPresent();
  }

  /** Returns the rows above and below the header that may be further levels of it. */
  public List<Row> otherHeaders() {
    return Collections.unmodifiableList(otherHeaders);
  }

  /** Takes the first row of data for a further level of the header. */
  public void addHeaderRow() {
    otherHeaders.add(takeFirst());
  }

  /** Returns the table of the rows that pass a test. This one must not be read any more. */
  public RawTable only(Predicate<Row> test) {
    Rows passing =
        () -> {
          Optional<Row> row = next();
          while (row.isPresent() && !test.test(row.get())) {
            row = next();
          }
          return row;
        };
    return derived(passing, header, width);
  }

  /** Returns the table of some columns. This one must not be read any more. */
  public RawTable only(List<Integer> columns) {
    return derived(
        () -> next().map(row -> row.only(columns)),
        header.map(row -> row.only(columns)),
        columns.size());
  }

  private RawTable derived(Rows rows, Optional<Row> names, int columns) {
    RawTable part = new RawTable(origin, isLive() ? Rows.live(1, rows) : rows);
    part.readHead(true);
    part.flaws = flaws;
    part.header = names;
    part.width = columns;
    return part;
  }

  /** Gives the columns other names. */
  public void rename(List<String> names) {
    header = Optional.of(Row.ofNames(names));
  }

  /** Returns a column's name, which is empty if it has none. */
  public String name(int column) {
    return header.isPresent() ? header.get().id(column) : "";
  }

  /** Returns the number of columns, without empty ones at the right. */
  public int width() {
    return width;
  }

  /** Returns the first rows of data. */
  public List<Row> sample() {
    return Collections.unmodifiableList(sample);
  }

  /** Returns whether a column begins with more text than numbers. */
  public boolean isText(int column) {
    return Preamble.isText(sample, column);
  }

  /** Returns whether a column begins 0, 1, 2, … or 1, 2, 3, …. */
  public boolean isCounter(int column) {
    List<String> ids = new ArrayList<>();
    for (Row row : sample) {
      ids.add(row.id(column));
    }
    return !ids.isEmpty() && (Ids.countFrom(0, ids) || Ids.countFrom(1, ids));
  }

  /** Takes the first row of data for the header. */
  public void promoteFirstRow() {
    header = Optional.of(takeFirst());
    settle();
  }

  /** Takes empty columns at the right back in, up to the given width, if the rows reach so far. */
  public void widen(int columns) {
    if (header.isEmpty() && width < columns && sample.get(0).width() >= columns) {
      width = columns;
    }
  }

  public Flaws flaws() {
    return flaws;
  }

  /** Sets what becomes of rows and cells that cannot be read; by default they are refused. */
  public void handleFlaws(Flaws handler) {
    flaws = handler;
  }

  /** Makes a row of bare separators count as a row of gaps. */
  public void keepBlankRows() {
    keepBlankRows = true;
  }

  /** Returns up to so many of the next rows of data, and leaves them to be read. */
  public List<Row> peek(int limit) {
    List<Row> rows = new ArrayList<>();
    while (rows.size() < limit) {
      Optional<Row> row = next();
      if (row.isEmpty()) {
        break;
      }
      rows.add(row.get());
    }
    for (int i = rows.size() - 1; i >= 0; i--) {
      ahead.addFirst(rows.get(i));
    }
    return rows;
  }

  /** Returns the next row of data, or nothing at the end. */
  public Optional<Row> next() {
    for (Optional<Row> next = pull(); next.isPresent(); next = pull()) {
      Row row = next.get();
      if (row.isComment()) {
        noteComment(row);
      } else if (isBlank(row)) {
        if (keepBlankRows && row.width() >= width) {
          if (!blanksNoted) {
            origin.note("empty rows count as rows of gaps, the first at " + row.place());
            blanksNoted = true;
          }
          return next;
        }
      } else if (isTotal(row) && isLast()) {
        origin.note("skipped " + row.place() + ", a row of totals");
      } else if (row.width() < width || row.nextFilled(width) < row.width()) {
        flaws.report(ragged(row), "its readings count as gaps");
        return Optional.of(labelsOnly(row));
      } else {
        return next;
      }
    }
    return Optional.empty();
  }

  private Optional<Row> pull() {
    return ahead.isEmpty() ? rest.next() : Optional.of(ahead.remove());
  }

  private boolean isLast() {
    for (Optional<Row> next = pull(); next.isPresent(); next = pull()) {
      if (!isBlank(next.get()) && !next.get().isComment()) {
        ahead.addFirst(next.get());
        return false;
      }
    }
    return true;
  }

  private void noteComment(Row row) {
    if (!commentsNoted && row.width() >= width && !isBlank(row)) {
      origin.note("skipped comments among the data, the first at " + row.place());
      commentsNoted = true;
    }
  }

  /** Returns a row of the right width with only the text that a ragged one begins with. */
  private Row labelsOnly(Row row) {
    long labels = IntStream.range(0, width).takeWhile(row::isText).count();
    return row.only(IntStream.range(0, width).mapToObj(k -> k < labels ? k : row.width()).toList());
  }

  private BadFileException ragged(Row row) {
    String others = header.isPresent() ? "the header has " : "other rows have ";
    // A feed must not wait for its next row.
    String hint =
        row.width() < width && !flaws.areTolerated() && isLast() ? "; is the file truncated?" : "";
    return origin.refusal(
        row.place(),
        "ragged row of " + Origin.count(row.width(), "cell") + ", where " + others + width + hint);
  }

  private static boolean isBlank(Row row) {
    return row.nextFilled(0) == row.width();
  }

  private static boolean isTotal(Row row) {
    return row.isText(0) && TOTALS.contains(Ids.word(row.text(0)));
  }
}
