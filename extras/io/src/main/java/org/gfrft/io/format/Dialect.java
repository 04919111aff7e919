package org.gfrft.io.format;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.source.Origin;

/** How a text file separates cells and writes numbers, as its first lines show. */
public record Dialect(char separator, Numerals numerals) {
  static final char SPACE = ' ';

  /** Studies lines that are neither blank nor comments. */
  static Dialect of(List<String> lines, TextSettings settings, Origin origin) {
    char separator = settings.separator().orElseGet(() -> separator(lines));
    return new Dialect(
        separator, settings.numerals().orElseGet(() -> numerals(lines, separator, origin)));
  }

  // Titles come first, so the later lines decide. A comma comes last, as it may be a decimal mark.
  private static char separator(List<String> lines) {
    List<String> late = lines.subList(Math.max(lines.size() / 2, lines.size() - 8), lines.size());
    for (char separator : new char[] {'\t', ';', '|', ','}) {
      int votes = 0;
      for (String line : late) {
        votes += separates(separator, line) ? 1 : 0;
      }
      if (votes > 0 && 2 * votes >= late.size() && !isInsideCells(separator, lines)) {
        return separator == '\t' && isAligned(late) ? SPACE : separator;
      }
    }
    return SPACE;
  }

  /** Whether commas cut all lines alike, and the other mark is missing from the header. */
  private static boolean isInsideCells(char mark, List<String> lines) {
    if (mark == ',' || mark == '\t' || lines.get(0).indexOf(mark) >= 0) {
      return false;
    }
    int width = cells(lines.get(0), ',').size();
    // A title with one comma, above rows with one decimal comma, would look the same.
    return width > (mark == ';' ? 2 : 1)
        && lines.stream().allMatch(line -> cells(line, ',').size() == width);
  }

  private static boolean separates(char separator, String line) {
    if (line.indexOf(separator) < 0 || cells(line, separator).size() < 2) {
      return false;
    }
    if (separator == '\t') {
      // Tabs may only pad the cells of a file with another separator.
      return !line.contains(",\t")
          && !line.contains(";\t")
          && (line.strip().indexOf('\t') >= 0 || cells(line, ',').size() < 3);
    }
    int space = line.strip().indexOf(' ');
    if (separator != ',' || space < 0) {
      return true;
    }
    boolean attributes = line.contains(" {") && line.indexOf(" {") < line.indexOf(',');
    return !attributes && !areSpacedNumbers(line.strip());
  }

  /** Whether a line reads like "1 2 0,5". */
  private static boolean areSpacedNumbers(String line) {
    for (String cell : cells(line, SPACE)) {
      boolean bare = cell.startsWith(",") || cell.endsWith(",");
      if (bare || (!cell.isEmpty() && Double.isNaN(Numerals.COMMA.parse(cell)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether tabs and spaces both stand between numbers. */
  private static boolean isAligned(List<String> lines) {
    for (String cell : cells(lines.get(lines.size() - 1), '\t')) {
      if (cell.indexOf(' ') > 0
          && Double.isNaN(Numerals.EITHER.parse(cell))
          && areSpacedNumbers(cell.replace('.', ','))) {
        return true;
      }
    }
    return false;
  }

  public static Numerals numerals(List<String> lines, char separator, Origin origin) {
    int points = 0;
    int commas = 0;
    String doubtful = "";
    for (String line : lines) {
      if (separator == ',' && line.indexOf('"') < 0 && line.indexOf('.') < 0) {
        continue;
      }
      if (separator == ',' ? line.indexOf('"') < 0 : separator != ';' && line.indexOf(',') < 0) {
        points += hasDecimalPoint(line) ? 1 : 0;
        continue;
      }
      for (String cell : cells(line, separator)) {
        double asPoint = Numerals.POINT.parse(cell);
        double asComma = Numerals.COMMA.parse(cell);
        if (Double.isNaN(asPoint) != Double.isNaN(asComma)) {
          points += Double.isNaN(asComma) ? 1 : 0;
          commas += Double.isNaN(asPoint) ? 1 : 0;
        } else if (Double.compare(asPoint, asComma) != 0) {
          doubtful = cell;
        }
      }
    }
    if (commas > 0) {
      origin.note("read with decimal commas");
      return points == 0 ? Numerals.COMMA : Numerals.EITHER;
    }
    if (points > 0) {
      return Numerals.POINT;
    }
    if (separator == ';' && !doubtful.isEmpty()) {
      origin.note(
          "read " + Origin.quote(doubtful) + " as a decimal fraction",
          Hint.of("see {}", Remedy.DECIMAL_MARK));
    }
    return separator == ';' ? Numerals.EITHER : Numerals.PLAIN;
  }

  /** Whether a line's last point cannot part thousands, nor the fields of a date. */
  private static boolean hasDecimalPoint(String line) {
    int start = line.lastIndexOf('.');
    int end = start;
    while (start > 0 && "0123456789.".indexOf(line.charAt(start - 1)) >= 0) {
      start--;
    }
    while (start >= 0 && end < line.length() && "0123456789.".indexOf(line.charAt(end)) >= 0) {
      end++;
    }
    String cell = start < 0 ? "" : line.substring(start, end);
    return !Double.isNaN(Numerals.PLAIN.parse(cell)) && Double.isNaN(Numerals.COMMA.parse(cell));
  }

  /** A rough split, good enough for a vote; it stops after the first cells of a long line. */
  private static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length() && cells.size() < 400; i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        cells.add(line.substring(start, i).replace('"', ' ').strip());
        start = i + 1;
      } else if (line.charAt(i) == '"') {
        quoted = !quoted && line.indexOf('"', i + 1) > 0;
      }
    }
    return cells;
  }
}
