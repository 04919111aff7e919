package org.gfrft.report.render;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** Text and numbers for people to read, the same in every locale. */
public final class PlainText {
  private PlainText() {}

  /** Replaces line breaks and other control characters, which could drive a terminal. */
  public static String oneLine(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }

  /** Returns a number with a fixed count of decimals. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : value < 0 ? "-inf" : "inf";
  }

  /** Returns a number with four significant digits. */
  public static String significant(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return fixed(value, 0);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4));
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 6
        ? fixed(rounded.doubleValue(), Math.max(0, 3 - exponent))
        : fixed(rounded.movePointLeft(exponent).doubleValue(), 3) + "e" + exponent;
  }

  /** Returns an order with two decimals, or up to four if it has more. */
  public static String order(double order) {
    String text = fixed(order, 4);
    return text.endsWith("00") ? fixed(order, 2) : text;
  }

  /** Joins those parts that are not empty. */
  public static String commas(String... parts) {
    return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(joining(", "));
  }

  /** Returns "1 node" or "2 nodes". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
