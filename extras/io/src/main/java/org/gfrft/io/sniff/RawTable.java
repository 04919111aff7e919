package org.gfrft.io.sniff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Lookahead;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.sniff.Preamble.Line;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Origin;

/**
 * The table within a sheet: its header, and its rows of data. Any number of them can be studied,
 * and then they can be read once.
 */
public final class RawTable {
  private static final Verdict DECLARED = Verdict.obvious(Role.HEADER, "the format says so");
  private static final Verdict NAMES = Verdict.obvious(Role.HEADER, "it has names above the data");
  private static final Verdict TITLE = Verdict.guessed(Role.TITLE, "the table begins below");
  private static final Verdict COMMENT = Verdict.obvious(Role.COMMENT, "it is marked as one");
  private static final Verdict UNITS =
      Verdict.guessed(
          Role.UNITS,
          "it has no readings",
          Hint.of("if its words mark gaps, say so with {}", Remedy.MISSING));

  private final Origin origin;
  private final Lookahead sheet;
  private final Preamble preamble;
  private final boolean isArray;

  // How many of the sheet's rows stand above the data, blank ones too.
  private final int start;
  private final List<Row> sample;

  // Made when first asked for, as a table may have a million columns.
  private List<String> names = List.of();

  private RawTable(Origin origin, Lookahead sheet, Preamble preamble, boolean isArray) {
    this.origin = origin;
    this.sheet = sheet;
    this.preamble = preamble;
    this.isArray = isArray;
    Stream<Line> above =
        preamble.lines().stream().filter(line -> line.verdict().role() != Role.DATA);
    this.start = above.mapToInt(line -> sheet.indexOf(line.row()) + 1).max().orElse(0);
    this.sample = peek(Top.ROWS, Top.CELLS);
  }

  /**
   * Finds the table of a variable that {@link Variables#choose} gave.
   *
   * @param known recognises a header for certain; failing that, a row of words is taken
   */
  public static RawTable of(Variables file, Variable variable, Predicate<Row> known) {
    return of(file.originOf(variable), new Lookahead(file.rows(variable)), variable, known);
  }

  static RawTable of(Origin origin, Lookahead sheet, Variable variable, Predicate<Row> known) {
    boolean isArray = !(variable instanceof Variable.Sheet);
    Optional<Row> declared = sheet.headers().stream().findFirst();
    if (isArray || declared.isPresent()) {
      Row first = sheet.at(0).orElseThrow(() -> origin.refusal(Body.ONLY_A_HEADER));
      List<Line> lines = sheet.headers().stream().map(row -> new Line(row, DECLARED)).toList();
      Preamble preamble =
          new Preamble(lines, declared.orElse(first).width(), declared, sheet.labelColumns());
      return new RawTable(origin, sheet, preamble, isArray);
    }
    List<Row> rows = Top.read(sheet, 0);
    if (rows.stream().allMatch(Row::isComment)) {
      throw origin.refusal(rows.isEmpty() ? "the file is empty" : "it holds only comments");
    }
    Top top = new Top(rows);
    Optional<Row> header = top.header(known);
    List<Line> lines = new ArrayList<>();
    for (Row row : rows.subList(0, header.map(rows::indexOf).orElse(top.firstData()))) {
      lines.add(new Line(row, row.isComment() ? COMMENT : TITLE));
    }
    RawTable bare =
        new RawTable(
            origin, sheet, new Preamble(lines, top.width(), Optional.empty(), Set.of()), false);
    if (header.isEmpty() && bare.sample.isEmpty()) {
      throw origin.refusal("there are no rows of data");
    }
    return header.isPresent()
        ? bare.under(header.get(), NAMES)
        : bare.withWidth(Top.extent(bare.sample, top.width()));
  }

  /** Returns the table with its first row of data for the header. */
  public RawTable underFirstRow(Verdict why) {
    return under(sample.get(0), why);
  }

  /** Returns the table under a header, and under any rows of units below that. */
  RawTable under(Row header, Verdict why) {
    int next = sheet.indexOf(header) + 1;
    List<Row> below = Top.read(sheet, next).stream().filter(row -> !row.isComment()).toList();
    if (below.isEmpty() && sheet.peeking(next).stream().allMatch(row -> row.width() < 2)) {
      throw origin.refusal(Body.ONLY_A_HEADER);
    }
    Preamble above = preamble.with(header, why);
    for (;
        below.size() > 1 && new Top(below).beginsWithUnits();
        below = below.subList(1, below.size())) {
      above = above.with(below.get(0), UNITS);
    }
    Row whole = !below.isEmpty() && new Top(below).hasRowNames(header) ? header.indented() : header;
    int width =
        Top.extent(
            Stream.concat(Stream.of(whole), below.stream().limit(1)).toList(), whole.width());
    return with(above.with(width, Optional.of(whole)));
  }

  RawTable named(List<String> others) {
    return with(preamble.with(width(), Optional.of(Row.ofNames(others))));
  }

  RawTable withWidth(int width) {
    return width == width() ? this : with(preamble.with(width, header()));
  }

  RawTable with(Preamble other) {
    return new RawTable(origin, sheet, other, isArray);
  }

  /** Returns the table of the rows that pass a test. This one must not be read any more. */
  RawTable only(Predicate<Row> test, Flaws flaws) {
    Rows all = rows(flaws, false);
    Rows passing = () -> all.stream().filter(test).findFirst();
    return new RawTable(
        origin, new Lookahead(isLive() ? Rows.live(1, passing) : passing), preamble, isArray);
  }

  public Origin origin() {
    return origin;
  }

  Preamble preamble() {
    return preamble;
  }

  public Optional<Row> header() {
    return preamble.names();
  }

  boolean isLive() {
    return sheet.isLive();
  }

  /** Returns a column's name, which is empty if it has none. */
  public String name(int column) {
    return header().isPresent() ? header().get().id(column) : "";
  }

  public List<String> names() {
    if (names.isEmpty()) {
      names = IntStream.range(0, width()).mapToObj(this::name).toList();
    }
    return names;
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

  /** Returns whether a column's name could stand above labels. */
  public boolean isNamedLikeLabels(int column) {
    return isIndex(column) || Vocabulary.namesLabel(name(column));
  }

  /** Returns whether the file calls a column its index, or gives it no name as pandas does. */
  boolean isIndex(int column) {
    return preamble.labels().contains(column)
        || (column == 0 && name(0).isEmpty() && header().isPresent());
  }

  /** Returns whether a column begins 0, 1, 2, … or 1, 2, 3, …. */
  public boolean isCounter(int column) {
    return !sample.isEmpty()
        && Ids.countFromZeroOrOne(sample.stream().map(row -> row.id(column)).toList());
  }

  /** Returns the first rows of data, up to about so many cells; of a feed, those that have come. */
  List<Row> peek(int rows, long cells) {
    long arrived =
        isLive() ? Top.read(sheet, start).stream().filter(row -> !row.isComment()).count() : rows;
    long limit = Math.min(Math.min(arrived, rows), Math.max(Top.LEAST_ROWS, cells / width()));
    return peeking().limit(limit).toList();
  }

  /** Returns the rows of data, and leaves them to be read. */
  Stream<Row> peeking() {
    Rows rows = sheet.peeking(start);
    return (isArray ? rows : body(rows, origin.silent(), false, isLive())).stream();
  }

  private Body body(Rows rows, Origin listener, boolean withBlankRows, boolean isFeed) {
    return new Body(rows, listener, preamble, Top.read(sheet, start), withBlankRows, isFeed);
  }

  /** Reports what stands above the data, and starts to read them. */
  public Rows read() {
    preamble.report(origin);
    return rows(new Flaws(origin, false), false);
  }

  /**
   * Starts to read the data, as equally wide rows.
   *
   * @param withBlankRows whether a row of bare separators is a row of gaps
   */
  public Rows rows(Flaws flaws, boolean withBlankRows) {
    boolean isFeed = isLive() || flaws.areTolerated();
    Rows rows = isArray ? sheet : body(sheet, origin, withBlankRows, isFeed).even(flaws);
    IntStream.range(0, start).forEach(any -> sheet.next());
    return isLive() ? Rows.live(1, rows) : rows;
  }
}
