package org.gfrft.io.format;

import java.io.IOException;
import java.util.List;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Source;

/** Text from a pipe whose lines come one by one, and so must be read without looking ahead. */
public final class TextFeed {
  private TextFeed() {}

  /** Returns whether the first line, which alone is awaited, is cells of plain text. */
  public static boolean isText(Source source) throws IOException {
    boolean separated = false;
    for (int length = 1; length <= Probe.LENGTH; length++) {
      byte[] head = source.head(length);
      int last = head.length < length ? '\n' : head[length - 1] & 0xff;
      if (last < ' ' && last != '\t') {
        return separated && (last == '\n' || last == '\r');
      }
      separated |= ",;|\t ".indexOf(last) >= 0;
    }
    return separated;
  }

  /** Returns the one sheet that the text is. */
  public static List<Variable> read(Source source, TextSettings settings) throws IOException {
    Rows rows = TextFormat.rows(source, settings, true);
    return List.of(new Variable.Sheet("", () -> rows));
  }
}
