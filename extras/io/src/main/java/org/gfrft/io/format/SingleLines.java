package org.gfrft.io.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.function.Predicate;

/**
 * Gives out a feed's text line by line, so that a stray quotation mark spoils its own cell and not
 * all the lines after it.
 */
final class SingleLines extends Reader {
  private final BufferedReader lines;
  private final Predicate<String> keepsQuotes;
  private Reader line = new StringReader("");

  /**
   * Takes some text.
   *
   * @param keepsQuotes tells the lines whose quotation marks are to count as such
   */
  SingleLines(Reader text, Predicate<String> keepsQuotes) {
    lines = new BufferedReader(text);
    this.keepsQuotes = keepsQuotes;
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    int count = line.read(chars, offset, length);
    String next = count < 0 ? lines.readLine() : null;
    if (next == null) {
      return count;
    }
    boolean sound = next.indexOf('"') < 0 || keepsQuotes.test(next);
    line = new StringReader((sound ? next : next.replace('"', '”')) + "\n");
    return line.read(chars, offset, length);
  }

  @Override
  public void close() {
    // The source owns the bytes.
  }
}
