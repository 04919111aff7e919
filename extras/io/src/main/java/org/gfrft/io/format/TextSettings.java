package org.gfrft.io.format;

import java.nio.charset.Charset;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.source.Given;

/**
 * What the user has said about text files; the rest is found from the file.
 *
 * @param separator what stands between cells; a space means any run of spaces and tabs
 * @param isFeed whether the rows may come slowly, one on each line
 */
public record TextSettings(
    Given<Charset> encoding, Given<Character> separator, Given<Numerals> numerals, boolean isFeed) {
  public TextSettings forFeed() {
    return new TextSettings(encoding, separator, numerals, true);
  }
}
