package org.gfrft.core.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** The wording that results share when they print, the same in every locale. */
public final class Summary {
  /** So many fit a screen. */
  private static final int MOST_LINES = 24;

  private Summary() {}

  /**
   * Returns a heading, with the first of some lines indented below it, and how many notes there
   * are.
   */
  public static String of(String heading, List<?> lines, List<String> notes) {
    StringBuilder text = new StringBuilder(heading);
    lines.stream().limit(MOST_LINES).forEach(line -> text.append("\n  ").append(line));
    if (lines.size() > MOST_LINES) {
      text.append("\n  and ").append(lines.size() - MOST_LINES).append(" more");
    }
    if (!notes.isEmpty()) {
      text.append("\n  see notes() for ").append(count(notes.size(), "note"));
    }
    return text.toString();
  }

  /** Returns a number with at most four significant digits. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
    return Math.abs(value) >= 1 && Math.abs(value) < 1e9
        ? rounded.toPlainString()
        : rounded.toString();
  }

  public static String decibels(double level) {
    return String.format(Locale.ROOT, "%.2f dB", level);
  }

  /** Returns what share of some values lay in their 90% bands. */
  public static String coverage(double share) {
    return Math.round(100 * share) + "% within the 90% band";
  }

  /** Returns "1 node" or "2 nodes". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
