package org.gfrft.io.format;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Lookahead;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Origin;

/**
 * Reads the rows of a text with the decimal mark that its cells show. As long as none has shown it,
 * every further row is looked at, so that a late 1.000 is not silently taken for 1.
 */
public final class DecimalGuess implements Rows {
  // So many rows are studied at the least, and more while none shows the mark.
  private static final int LEAST_ROWS = 40;
  private static final int HEAD_ROWS = 1000;
  private static final int HEAD_CELLS = 1 << 17;

  // Beside a number so many times as large, 1.250 is likelier to be 1250.
  private static final double JUMP = 100;

  private static final Hint SETTLE =
      Hint.of("settle it with {} point or comma", Remedy.DECIMAL_MARK);
  private static final Pattern UNIT = Pattern.compile("(?<=\\d)\\h?[^\\d\\h.,:/+-][^\\d\\h]*$");

  private final Lookahead rows;
  private final Row.Builder cells;
  private final char separator;
  private final Flaws flaws;
  private final Origin origin;
  private Numerals numerals;
  private boolean points;
  private boolean commas;
  private boolean begun;

  // The first cell that either mark could read, such as 1.250, and the row above the present one.
  private String doubtful = "";
  private Optional<Row> above = Optional.empty();

  /** Takes rows that a builder makes, and tells the builder the mark once it is known. */
  public static Rows of(
      Rows rows, Row.Builder cells, char separator, TextSettings settings, Origin origin) {
    Optional<Numerals> given = settings.numerals().use();
    cells.numerals(given.orElse(undecided(separator)));
    return given.isPresent()
        ? rows
        : new DecimalGuess(rows, cells, separator, new Flaws(origin, settings.isFeed()), origin);
  }

  private DecimalGuess(Rows rows, Row.Builder cells, char separator, Flaws flaws, Origin origin) {
    this.flaws = flaws;
    this.rows = new Lookahead(rows);
    this.cells = cells;
    this.separator = separator;
    this.origin = origin;
    this.numerals = undecided(separator);
  }

  /** Between semicolons, either mark is likelier a fraction's than one between thousands. */
  private static Numerals undecided(char separator) {
    return separator == ';' ? Numerals.EITHER : Numerals.PLAIN;
  }

  @Override
  public Optional<Row> next() {
    if (!begun) {
      begun = true;
      studyHead();
    }
    return rows.next().map(this::read);
  }

  @Override
  public OptionalInt arrived() {
    return rows.arrived();
  }

  private void studyHead() {
    long count = 0;
    for (int i = 0;
        !isLive()
            && i < (points || commas ? LEAST_ROWS : HEAD_ROWS)
            && count < HEAD_CELLS
            && rows.at(i).isPresent();
        i++) {
      Row row = rows.at(i).orElseThrow();
      study(row);
      count += row.width();
    }
    settle();
    if (!points && !commas) {
      origin.found(
          "decimal mark", "none", "no number in the first rows shows one", Optional.empty());
      noteDoubt();
    }
  }

  private void study(Row row) {
    int width = row.hasMark() && !row.isComment() ? row.width() : 0;
    for (int column = 0; column < width; column++) {
      // Once a point has been seen, only a comma can change the verdict.
      if (row.hasMark(column) && !(points && row.isNumber(column) && numerals == Numerals.PLAIN)) {
        String cell =
            row.isNumber(column)
                ? row.text(column)
                : UNIT.matcher(row.text(column)).replaceFirst("");
        double asPoint = Numerals.POINT.parse(cell);
        double asComma = Numerals.COMMA.parse(cell);
        points |= Double.isNaN(asComma) && !Double.isNaN(asPoint);
        commas |= Double.isNaN(asPoint) && !Double.isNaN(asComma);
        doubtful = doubtful.isEmpty() && Math.abs(asPoint - asComma) > 0 ? cell : doubtful;
      }
    }
  }

  private void settle() {
    if (points || commas) {
      numerals = !commas ? Numerals.POINT : points ? Numerals.EITHER : Numerals.COMMA;
      cells.numerals(numerals);
      String mark = !commas ? "point" : points ? "point and comma" : "comma";
      origin.found(
          "decimal mark",
          mark,
          "some numbers allow no other",
          Optional.of(Hint.of("{} " + mark, Remedy.DECIMAL_MARK)).filter(any -> points != commas));
    }
    if (commas) {
      origin.note("read with decimal commas");
    }
  }

  private void noteDoubt() {
    if (separator == ';' && !doubtful.isEmpty()) {
      origin.note(
          "read " + Origin.quote(doubtful) + " as a decimal fraction",
          Hint.of("see {}", Remedy.DECIMAL_MARK));
    }
  }

  private Row read(Row row) {
    if (!points && !commas) {
      reconsider(row);
    }
    Numerals known = numerals;
    return row.numerals() == known
        ? row
        : row.withNumbers(
            known,
            column -> row.hasMark(column) ? known.parse(row.text(column)) : row.number(column));
  }

  private void reconsider(Row row) {
    String earlier = doubtful;
    study(row);
    double taken = undecided(separator).parse(earlier);
    settle();
    if (!earlier.isEmpty() && above.isPresent() && Math.abs(numerals.parse(earlier) - taken) > 0) {
      String cause =
          "its decimal mark contradicts how " + Origin.quote(earlier) + " above was read";
      flaws.report(origin.at(row.place()).refusal(cause, SETTLE), "that stays as it was");
    } else if (!points && !commas && !doubtful.isEmpty()) {
      above.filter(any -> separator != ',').ifPresent(before -> requireNoJump(before, row));
      if (earlier.isEmpty()) {
        noteDoubt();
      }
    }
    above = row.hasNumber() ? Optional.of(row) : above;
  }

  /** Refuses 1.000 next to 999, where the mark more likely stands between thousands. */
  private void requireNoJump(Row before, Row row) {
    for (int column = 0; column < row.width(); column++) {
      Row marked = row.hasMark(column) ? row : before;
      Row plain = row.hasMark(column) ? before : row;
      if (marked.hasMark(column)
          && !plain.hasMark(column)
          && Math.abs(plain.number(column)) > JUMP * Math.abs(marked.number(column))) {
        String pair =
            Origin.quote(marked.text(column)) + " next to " + Origin.quote(plain.text(column));
        flaws.report(
            origin.at(marked.place(column)).refusal(pair + " has a doubtful decimal mark", SETTLE),
            "it counts as a fraction");
      }
    }
  }
}
