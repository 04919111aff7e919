package org.gfrft.io.format;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/** Text tables: CSV, TSV and their kin, and columns parted by spaces. */
final class TextFormat {
  private static final int HEAD_LINES = 40;
  private static final int HEAD_CHARS = 1 << 25;

  private TextFormat() {}

  static Rows rows(Source source, TextSettings settings) throws IOException {
    return rows(source, settings, false);
  }

  /** Of a live feed, only the first line is awaited. */
  static Rows rows(Source source, TextSettings settings, boolean live) throws IOException {
    Origin origin = source.origin();
    Reader text = TextDecoder.open(source, settings.encoding());
    StringBuilder head = new StringBuilder();
    List<String> lines = readHead(text, head, live, origin);
    Optional<Character> declared = takeDeclared(lines, head);
    Optional<Character> given = settings.separator().use();
    char separator = given.or(() -> declared).orElseGet(() -> Separator.of(lines));
    String reason =
        given.isPresent()
            ? Origin.AS_GIVEN
            : declared.isPresent() ? "its first line says so" : "most lines have it";
    origin.found(
        "separator",
        Separator.name(separator),
        reason,
        Optional.of(Hint.of("{} " + Separator.name(separator), Remedy.SEPARATOR)));
    Reader whole = joined(head.toString(), text);

    Row.Builder cells = new Row.Builder("line", Numerals.PLAIN);
    Rows split =
        separator == Separator.SPACE
            ? new SpacedRows(whole, cells, origin)
            : new SeparatedRows(whole, separator, cells, settings.isFeed(), origin);
    Rows rows = live ? Rows.live(lines.size(), split) : split;
    return DecimalGuess.of(rows, cells, separator, settings, origin);
  }

  /** Takes Excel's line "sep=;" out of the head, and returns its separator. */
  private static Optional<Character> takeDeclared(List<String> lines, StringBuilder head) {
    String first = lines.isEmpty() ? "" : lines.get(0).replace("\"", "");
    if (first.length() != 5 || !first.regionMatches(true, 0, "sep=", 0, 4)) {
      return Optional.empty();
    }
    // The line's end stays, to keep the line numbers.
    String hint = lines.remove(0);
    head.delete(head.indexOf(hint), head.indexOf(hint) + hint.length());
    return Optional.of(first.charAt(4));
  }

  // A PushbackReader would wait for more text before it gave the head back.
  private static Reader joined(String head, Reader rest) {
    Reader first = new StringReader(head);
    return new Reader() {
      @Override
      public int read(char[] chars, int offset, int length) throws IOException {
        int count = first.read(chars, offset, length);
        return count < 0 ? rest.read(chars, offset, length) : count;
      }

      @Override
      public void close() {
        // The source owns the bytes.
      }
    };
  }

  /** Reads the top of the text into a buffer, and returns its lines of substance. */
  private static List<String> readHead(Reader text, StringBuilder head, boolean live, Origin origin)
      throws IOException {
    List<String> lines = new ArrayList<>();
    char[] chunk = new char[1 << 12];
    int start = 0;
    while (lines.size() < HEAD_LINES && (head.length() < 1 << 16 || lines.size() < 8)) {
      if (live && !lines.isEmpty() && !text.ready()) {
        break;
      }
      int count = text.read(chunk);
      if (count < 0) {
        addLine(lines, head.substring(start));
        break;
      }
      int skipped = head.isEmpty() && chunk[0] == 0xfeff ? 1 : 0;
      int offset = head.length() - skipped;
      head.append(chunk, skipped, count - skipped);
      for (int i = skipped; i < count; i++) {
        if (chunk[i] == '\n' || chunk[i] == '\r') {
          addLine(lines, head.substring(start, offset + i));
          start = offset + i + 1;
        } else if (chunk[i] == 0) {
          throw origin.refusal("binary data in no format that is read here; " + Formats.KNOWN);
        }
      }
      if (head.length() - start > HEAD_CHARS) {
        throw origin.refusal("a line is longer than " + HEAD_CHARS + " characters");
      }
    }
    return lines;
  }

  private static void addLine(List<String> lines, String line) {
    // A quoted cell may run over a few lines, which then count as one.
    for (int i = lines.size() - 1; isOpen(line) && i >= Math.max(0, lines.size() - 4); i--) {
      if (isOpen(lines.get(i))) {
        String joined = lines.get(i) + line;
        lines.subList(i, lines.size()).clear();
        addLine(lines, joined);
        return;
      }
    }
    if (!line.isBlank() && commentMark(line.stripLeading()) == 0) {
      lines.add(line);
    }
  }

  private static boolean isOpen(String line) {
    return (line.length() - line.replace("\"", "").length()) % 2 == 1;
  }

  /** Returns the mark with which a comment begins and any space behind it, or else nothing. */
  static String markOf(String start) {
    int length = commentMark(start);
    return start.substring(0, length > 0 && start.startsWith(" ", length) ? length + 1 : length);
  }

  /** Returns the length of the mark with which a comment begins, or 0 if this is none. */
  static int commentMark(String start) {
    if (start.startsWith("```") || start.startsWith("//")) {
      return start.charAt(0) == '`' ? start.length() : 2;
    }
    if (!start.startsWith("#")) {
      return start.startsWith("%") ? 1 : 0;
    }
    for (String error : List.of("N/A", "DIV/0!", "VALUE!", "REF!", "NAME?", "NUM!", "NULL!")) {
      if (start.startsWith(error, 1)) {
        return 0;
      }
    }
    return 1;
  }
}
