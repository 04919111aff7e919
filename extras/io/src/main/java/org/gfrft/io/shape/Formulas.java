package org.gfrft.io.shape;

/**
 * Keeps text from running as a spreadsheet formula: an apostrophe goes in front when it is written,
 * and comes off when it is read.
 */
public final class Formulas {
  private Formulas() {}

  /** Returns the text, with an apostrophe in front if a spreadsheet would evaluate it. */
  public static String disarm(String text) {
    char[] chars = text.toCharArray();
    boolean risky = isRisky(chars, 0, chars.length);
    return risky && !Double.isFinite(Numerals.PLAIN.parse(text)) ? "'" + text : text;
  }

  // Apostrophes in front are passed over, so that text which has its own comes back whole.
  static boolean isRisky(char[] chars, int from, int to) {
    int first = from;
    while (first < to && (chars[first] == '\'' || chars[first] <= ' ')) {
      first++;
    }
    return first < to && "=+-@".indexOf(chars[first]) >= 0;
  }
}
