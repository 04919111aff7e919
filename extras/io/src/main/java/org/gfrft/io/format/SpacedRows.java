package org.gfrft.io.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.source.Origin;

/** The rows of a file whose cells are parted by any run of spaces and tabs. */
final class SpacedRows implements Rows {
  private final BufferedReader lines;
  private final Row.Builder cells;
  private final Origin origin;
  private long number;

  SpacedRows(Reader text, Row.Builder cells, Origin origin) {
    this.lines = new BufferedReader(text);
    this.cells = cells;
    this.origin = origin;
  }

  @Override
  public Optional<Row> next() {
    try {
      String line = lines.readLine();
      number++;
      return line == null ? Optional.empty() : Optional.of(split(line.strip()));
    } catch (IOException e) {
      throw origin.unreadable(e);
    }
  }

  private Row split(String line) {
    char[] chars = line.toCharArray();
    int mark = TextFormat.commentMark(line);
    int i = mark;
    while (i < chars.length) {
      int end = i + 1;
      if (chars[i] == '{' && mark == 0 && line.endsWith("}")) {
        cells.add(weight(line.substring(i)));
        break;
      } else if (chars[i] == '#' && i > mark && line.startsWith("# ", i)) {
        break;
      } else if (chars[i] == '"' && line.indexOf('"', end) > 0) {
        end = line.indexOf('"', end) + 1;
        cells.add(chars, i + 1, end - 1);
      } else if (chars[i] > ' ') {
        while (end < chars.length && chars[end] > ' ') {
          end++;
        }
        cells.add(chars, i, end);
      }
      i = end;
    }
    return cells.build(number, TextFormat.markOf(line));
  }

  /** NetworkX ends an edge with its attributes, as in {'weight': 0.5}; the default is 1. */
  private static String weight(String attributes) {
    Matcher weight =
        Pattern.compile("['\"]weight['\"]:\\s*(?:np\\.\\w+\\()?([^,})]+)").matcher(attributes);
    return weight.find() ? weight.group(1) : "1";
  }
}
