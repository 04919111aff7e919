package org.gfrft.io.shape;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Arrays;
import java.util.Locale;
import org.gfrft.io.BadFileException;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.source.Origin;

/** The ways in which a file may write its numbers. */
public enum Numerals {
  /** 1234.5 only. */
  PLAIN('.', '.', '\0'),
  /** 1234.5 or 1,234.5. */
  POINT('.', '.', ','),
  /** 1234,5 or 1.234,5. */
  COMMA(',', ',', '.'),
  /** 1234.5 or 1234,5. */
  EITHER('.', ',', '\0');

  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final char mark;
  private final char otherMark;
  private final char thousands;

  Numerals(char mark, char otherMark, char thousands) {
    this.mark = mark;
    this.otherMark = otherMark;
    this.thousands = thousands;
  }

  /** Returns the shortest text that reads back as the value, in any locale. */
  public static String format(double value) {
    long whole = (long) value;
    boolean isWhole = Double.compare(value, (double) whole) == 0 && Math.abs(value) < 1e15;
    return isWhole ? Long.toString(whole) : NumberOutput.toString(value, true);
  }

  /** Returns the number that the text spells, or NaN. */
  public double parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  /** Returns the number that a range of characters spells, or NaN. */
  public double parse(char[] chars, int from, int to) {
    if (from == to) {
      return Double.NaN;
    }
    double value = plain(chars, from, to);
    return Double.isNaN(value) ? decorated(new String(chars, from, to - from)) : value;
  }

  private double plain(char[] chars, int from, int to) {
    int start = chars[from] == '-' || chars[from] == '+' ? from + 1 : from;
    long mantissa = 0;
    int point = -1;
    int i = start;
    for (; i < to; i++) {
      char c = chars[i];
      if (c >= '0' && c <= '9') {
        mantissa = 10 * mantissa + (c - '0');
      } else if (point < 0 && (c == mark || c == otherMark)) {
        point = i;
      } else {
        break;
      }
    }
    int digits = i - start - (point < 0 ? 0 : 1);
    if (digits == 0 || (i < to && !isExponent(chars, i, to))) {
      return Double.NaN;
    }
    if (i == to && digits <= EXACT_DIGITS) {
      // Both operands are exact, so the one rounding of the quotient is the right one.
      double value = point < 0 ? (double) mantissa : mantissa / POWERS[to - point - 1];
      return chars[from] == '-' ? -value : value;
    }
    if (point >= 0 && chars[point] != '.') {
      char[] copy = Arrays.copyOfRange(chars, from, to);
      copy[point - from] = '.';
      return NumberInput.parseDouble(copy, true);
    }
    return NumberInput.parseDouble(chars, from, to - from, true);
  }

  private static boolean isExponent(char[] chars, int from, int to) {
    int i = from + 1;
    if ((chars[from] != 'e' && chars[from] != 'E') || i == to) {
      return false;
    }
    i += i + 1 < to && (chars[i] == '-' || chars[i] == '+') ? 1 : 0;
    while (i < to && chars[i] >= '0' && chars[i] <= '9') {
      i++;
    }
    return i == to;
  }

  /** Infinities, groups of thousands, and the digits and signs of other keyboards. */
  private double decorated(String text) {
    StringBuilder bare = new StringBuilder();
    int run = 0;
    boolean grouped = false;
    boolean integral = true;
    for (int i = 0; i < text.length(); i++) {
      char c = narrow(text.charAt(i));
      boolean digit = c >= '0' && c <= '9';
      if (integral && (c == thousands || c == '\'' || c == '’' || Character.isSpaceChar(c))) {
        if (grouped ? run != 3 : run == 0 || run > 3 || bare.charAt(bare.length() - run) == '0') {
          return Double.NaN;
        }
        grouped = true;
        run = 0;
        continue;
      }
      if (!digit && "+-.,eE".indexOf(c) < 0) {
        return i <= 1 && "iI∞".indexOf(c) >= 0 ? infinity(text) : Double.NaN;
      }
      integral &= digit || (i == 0 && (c == '-' || c == '+'));
      run += digit && integral ? 1 : 0;
      bare.append(c);
    }
    return grouped && run != 3
        ? Double.NaN
        : plain(bare.toString().toCharArray(), 0, bare.length());
  }

  private static char narrow(char c) {
    return c == '−' ? '-' : c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
  }

  private static double infinity(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity", "∞" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity", "-∞" -> Double.NEGATIVE_INFINITY;
      default -> Double.NaN;
    };
  }

  /** Returns the refusal of a cell that is not a finite number. */
  static BadFileException refusal(Origin cell, String text, double value) {
    String quoted = Origin.quote(text);
    if (Double.isInfinite(value)) {
      return cell.refusal(quoted + " is infinite, and only finite numbers can be used");
    }
    if (text.matches("\\(?[-+.\\deE ]*\\d[ij]\\)?")) {
      return cell.refusal(quoted + " is a complex number, and only real ones can be used");
    }
    if (!Double.isNaN(POINT.parse(text)) || !Double.isNaN(COMMA.parse(text))) {
      return cell.refusal(
          quoted + " has a doubtful decimal mark",
          Hint.of("settle it with {} point or comma", Remedy.DECIMAL_MARK));
    }
    boolean unit = text.matches("[-+]?[\\d.,]*\\d ?[^\\d\\s.,:/-]\\S*");
    return cell.refusal(
        quoted + " is not a number" + (unit ? ", nor in a unit that its whole column has" : ""));
  }
}
