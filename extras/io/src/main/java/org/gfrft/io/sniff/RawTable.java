package org.gfrft.io.sniff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.Hint;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Lookahead;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.sniff.Preamble.Part;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Origin;

/**
 * The table within a sheet: its header, and its rows of data. Any number of them can be studied,
 * and then they can be read once.
 */
public final class RawTable {
  private static final Verdict DECLARED = Verdict.obvious(Role.HEADER, "the format says so");
  private static final Verdict COMMENT =
      Verdict.obvious(Role.COMMENT, "it begins with a comment's mark");
  private static final Verdict TITLE = Verdict.guessed(Role.TITLE, "the table begins below");
  private static final Verdict UNITS = Verdict.guessed(Role.UNITS, "it has no readings");

  private final Origin origin;
  private final Lookahead sheet;
  private final Preamble preamble;
  private final boolean isArray;
  private final List<Row> sample;

  private RawTable(Origin origin, Lookahead sheet, Preamble preamble, boolean isArray) {
    this.origin = origin;
    this.sheet = sheet;
    this.preamble = preamble;
    this.isArray = isArray;
    this.sample = peek(Top.ROWS, Top.CELLS);
  }

  /**
   * Finds the table of a variable that {@link Variables#choose} gave.
   *
   * @param known recognises a header for certain; failing that, a row of words is taken
   */
  public static RawTable of(Variables file, Variable variable, Predicate<Row> known) {
    Origin origin = file.originOf(variable);
    Rows rows = file.rows(variable);
    return of(
        origin, new Lookahead(rows), rows.headers(), !(variable instanceof Variable.Sheet), known);
  }

  static RawTable of(
      Origin origin, Lookahead sheet, List<Row> headers, boolean isArray, Predicate<Row> known) {
    if (isArray || !headers.isEmpty()) {
      Row first =
          sheet.at(0).orElseThrow(() -> origin.refusal("there are no rows of data, only a header"));
      int width = headers.isEmpty() ? first.width() : headers.get(0).width();
      List<Part> parts =
          headers.isEmpty() ? List.of() : List.of(new Part(headers, DECLARED, Optional.empty()));
      return new RawTable(origin, sheet, new Preamble(0, width, headers, parts), isArray);
    }
    List<Row> rows = Top.read(sheet, 0);
    if (rows.stream().allMatch(Row::isComment)) {
      throw origin.refusal(rows.isEmpty() ? "the file is empty" : "it holds only comments");
    }
    Top top = new Top(rows);
    Optional<Row> header = top.header(known);
    List<Row> above = rows.subList(0, header.map(rows::indexOf).orElse(top.firstData()));
    List<Part> parts = new ArrayList<>();
    for (Row row : above) {
      Verdict verdict = row.isComment() ? COMMENT : TITLE;
      boolean continues = !parts.isEmpty() && parts.get(parts.size() - 1).verdict().equals(verdict);
      List<Row> earlier = continues ? parts.remove(parts.size() - 1).rows() : List.of();
      parts.add(
          new Part(
              Stream.concat(earlier.stream(), Stream.of(row)).toList(), verdict, Optional.empty()));
    }
    int start = above.isEmpty() ? 0 : after(sheet, above.get(above.size() - 1));
    RawTable bare =
        new RawTable(origin, sheet, new Preamble(start, top.width(), List.of(), parts), false);
    if (header.isPresent()) {
      return bare.under(
          header.get(),
          Verdict.obvious(Role.HEADER, "it has names above the data"),
          Optional.empty());
    }
    if (bare.sample.isEmpty()) {
      throw origin.refusal("there are no rows of data");
    }
    return bare.withWidth(Math.max(1, extent(bare.sample, top.width())));
  }

  /** Returns how many of some columns are left without the empty ones at the right. */
  static int extent(List<Row> rows, int width) {
    return IntStream.iterate(width, count -> count > 0, count -> count - 1)
        .filter(count -> rows.stream().anyMatch(row -> !row.isBlank(count - 1)))
        .findFirst()
        .orElse(0);
  }

  private static int after(Lookahead sheet, Row row) {
    return 1
        + IntStream.range(0, sheet.waiting())
            .filter(i -> sheet.at(i).equals(Optional.of(row)))
            .findFirst()
            .orElseThrow();
  }

  /** Returns the table with its first row of data for the header. */
  public RawTable underFirstRow(Verdict why) {
    return under(sample.get(0), why, Optional.empty());
  }

  /** Returns the table under a header, and under any rows of units below that. */
  RawTable under(Row header, Verdict why, Optional<Hint> pin) {
    List<Part> parts = new ArrayList<>();
    for (Part part : preamble.parts()) {
      List<Row> others = part.rows().stream().filter(row -> !row.equals(header)).toList();
      if (!others.isEmpty()) {
        parts.add(new Part(others, part.verdict(), part.pin()));
      }
    }
    int start = after(sheet, header);
    List<Row> below = Top.read(sheet, start).stream().filter(row -> !row.isComment()).toList();
    int width = below.isEmpty() ? header.width() : new Top(below).width();
    // R writes no name above its column of row names.
    boolean rowNames =
        header.width() == width - 1
            && !below.get(0).isBlank(width - 1)
            && (Top.isText(below, 0) || (below.size() > 1 && isCounter(below, 0)));
    Row names = rowNames ? header.indented() : header;
    List<Row> headers = new ArrayList<>(List.of(names));
    parts.stream()
        .flatMap(part -> part.rows().stream())
        .filter(row -> !row.isComment() && row.width() == width && row.nextFilled(1) < width)
        .forEach(headers::add);
    parts.add(new Part(List.of(names), why, pin));
    int extent =
        extent(Stream.concat(Stream.of(names), below.stream().limit(1)).toList(), names.width());
    RawTable table =
        new RawTable(
            origin, sheet, new Preamble(start, Math.max(1, extent), headers, parts), false);
    for (int i = 0;
        i < below.size() - 1 && new Top(below.subList(i, below.size())).beginsWithUnits();
        i++) {
      table = table.below(below.get(i), UNITS);
    }
    if (below.isEmpty()
        && IntStream.range(start, sheet.waiting())
            .allMatch(i -> sheet.at(i).orElseThrow().width() < 2)) {
      throw origin.refusal("there are no rows of data, only a header");
    }
    return table;
  }

  /** Returns the table with one more of its first rows for a level of the header. */
  RawTable below(Row row, Verdict why) {
    List<Row> headers = Stream.concat(preamble.headers().stream(), Stream.of(row)).toList();
    return with(
        new Preamble(after(sheet, row), width(), headers, preamble.parts())
            .with(new Part(List.of(row), why, Optional.empty())));
  }

  /** Returns the table with other names for its columns. */
  RawTable named(List<String> names) {
    List<Row> headers =
        Stream.concat(Stream.of(Row.ofNames(names)), preamble.headers().stream()).toList();
    return with(new Preamble(preamble.start(), width(), headers, preamble.parts()));
  }

  RawTable withWidth(int width) {
    return width == width()
        ? this
        : with(new Preamble(preamble.start(), width, preamble.headers(), preamble.parts()));
  }

  RawTable with(Preamble other) {
    return new RawTable(origin, sheet, other, isArray);
  }

  /** Returns the table of the rows that pass a test. This one must not be read any more. */
  RawTable only(Predicate<Row> test, Flaws flaws) {
    Rows all = rows(flaws, false);
    Rows passing = () -> all.stream().filter(test).findFirst();
    Lookahead kept = new Lookahead(isLive() ? Rows.live(1, passing) : passing);
    return new RawTable(
        origin, kept, new Preamble(0, width(), preamble.headers(), preamble.parts()), isArray);
  }

  public Origin origin() {
    return origin;
  }

  Preamble preamble() {
    return preamble;
  }

  public Optional<Row> header() {
    return preamble.header();
  }

  /** Returns whether rows come one by one, so that looking ahead would hold them up. */
  public boolean isLive() {
    return sheet.isLive();
  }

  /** Returns a column's name, which is empty if it has none. */
  public String name(int column) {
    return preamble.headers().isEmpty() ? "" : preamble.headers().get(0).id(column);
  }

  public List<String> names() {
    return IntStream.range(0, width()).mapToObj(this::name).toList();
  }

  public int width() {
    return preamble.width();
  }

  /** Returns the first rows of data. */
  public List<Row> sample() {
    return sample;
  }

  /** Returns whether a column begins with more text than numbers. */
  public boolean isText(int column) {
    return Top.isText(sample, column);
  }

  /** Returns whether a column's name could stand above labels. pandas gives its index none. */
  public boolean isNamedLikeLabels(int column) {
    return Vocabulary.namesLabel(name(column))
        || (column == 0 && name(0).isEmpty() && header().isPresent());
  }

  /** Returns whether a column begins 0, 1, 2, … or 1, 2, 3, …. */
  public boolean isCounter(int column) {
    return isCounter(sample, column);
  }

  private static boolean isCounter(List<Row> rows, int column) {
    List<String> ids = rows.stream().map(row -> row.id(column)).toList();
    return !ids.isEmpty() && Ids.count(ids);
  }

  /** Returns the first rows of data, up to about so many cells; of a feed, those that have come. */
  List<Row> peek(int rows, long cells) {
    long arrived =
        isLive()
            ? Top.read(sheet, preamble.start()).stream().filter(row -> !row.isComment()).count()
            : rows;
    return peeking()
        .limit(
            Math.min(
                arrived, Math.min(rows, Math.max(Top.LEAST_ROWS, cells / Math.max(1, width())))))
        .toList();
  }

  /** Returns the number of rows of data, or the limit if there are more. */
  int count(int limit) {
    return (int) peeking().limit(limit).count();
  }

  private Stream<Row> peeking() {
    return body(sheet.peeking(preamble.start()), origin.silent(), false).stream();
  }

  private Rows body(Rows rows, Origin listener, boolean withBlankRows) {
    return isArray
        ? rows
        : new Body(
            rows, listener, preamble, Top.read(sheet, preamble.start()), withBlankRows, isLive());
  }

  /** Reports what stands above the data, and starts to read them. */
  public Rows read() {
    preamble.report(origin);
    return rows(new Flaws(origin, false), false);
  }

  /**
   * Starts to read the data.
   *
   * @param withBlankRows whether a row of bare separators is a row of gaps
   */
  public Rows rows(Flaws flaws, boolean withBlankRows) {
    Rows body = body(sheet, origin, withBlankRows);
    for (int i = 0; i < preamble.start(); i++) {
      sheet.next();
    }
    Rows even = () -> body.next().map(row -> isRagged(row) ? ragged(row, body, flaws) : row);
    return isLive() ? Rows.live(1, even) : even;
  }

  private boolean isRagged(Row row) {
    return row.width() < width() ? !row.isBlank() : row.nextFilled(width()) < row.width();
  }

  /** Refuses a row, or returns one of the right width with only the text that it begins with. */
  private Row ragged(Row row, Rows rest, Flaws flaws) {
    // A feed must not wait for its next row.
    boolean last = row.width() < width() && !flaws.areTolerated() && rest.next().isEmpty();
    flaws.report(
        origin.refusal(
            row.place(),
            "ragged row of "
                + Origin.count(row.width(), "cell")
                + (header().isPresent() ? ", where the header has " : ", where other rows have ")
                + width()
                + (last ? "; is the file truncated?" : "")),
        "its readings count as gaps");
    long labels = IntStream.range(0, width()).takeWhile(row::isText).count();
    return row.only(
        IntStream.range(0, width()).mapToObj(k -> k < labels ? k : row.width()).toList());
  }
}
