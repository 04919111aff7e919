package org.gfrft.io.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gfrft.io.shape.Numerals;

/** Finds what stands between the cells of a text file, from its first lines. */
final class Separator {
  static final char SPACE = ' ';

  private static final Map<Character, String> NAMES =
      Map.of('\t', "tab", SPACE, "space", ',', "comma", ';', "semicolon");
  private static final Pattern DATA = Pattern.compile("^\\W*\\d|\\d\\W*$");

  private Separator() {}

  /** Returns what a separator is called where it is given. */
  static String name(char separator) {
    return NAMES.getOrDefault(separator, "'" + separator + "'");
  }

  /**
   * Studies lines that are neither blank nor comments. Titles come first and a footer has few
   * digits, so the later lines with numbers decide. A comma comes last, as it may be a decimal
   * mark.
   */
  static char of(List<String> lines) {
    List<String> numbered = lines.stream().filter(Separator::startsOrEndsWithNumber).toList();
    List<String> data = numbered.size() < 2 ? lines : numbered;
    List<String> late = data.subList(data.size() / 3, data.size());
    for (char separator : new char[] {'\t', ';', '|', ','}) {
      int votes = 0;
      for (String line : late) {
        votes += separates(separator, line) ? 1 : 0;
      }
      if (votes > 0
          && 2 * votes >= late.size()
          && !isInsideCells(separator, '|', lines, late)
          && !isInsideCells(separator, ',', lines, late)) {
        return separator == '\t' && isAligned(late) ? SPACE : separator;
      }
    }
    return SPACE;
  }

  private static boolean startsOrEndsWithNumber(String line) {
    String ends =
        line.length() > 40 ? line.substring(0, 20) + line.substring(line.length() - 20) : line;
    return DATA.matcher(ends).find();
  }

  /**
   * Whether another mark cuts the late lines alike, and one of those or the header lacks the mark.
   */
  private static boolean isInsideCells(
      char mark, char other, List<String> lines, List<String> late) {
    int width = cells(late.get(0), other).size();
    Predicate<String> alike = line -> cells(line, other).size() == width;
    List<String> upwards =
        new ArrayList<>(lines.subList(0, lines.lastIndexOf(late.get(late.size() - 1)) + 1));
    Collections.reverse(upwards);
    // A title with one comma, above rows with one decimal comma, would look the same.
    return mark != other
        && mark != ','
        && mark != '\t'
        && width > (mark == ';' ? 2 : 1)
        && late.stream().allMatch(alike)
        && upwards.stream().takeWhile(alike).anyMatch(line -> line.indexOf(mark) < 0);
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
