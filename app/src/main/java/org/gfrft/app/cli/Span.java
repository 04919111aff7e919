package org.gfrft.app.cli;

import java.time.Period;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfrft.api.BadInputException;
import org.gfrft.io.source.Origin;

/**
 * A length of time as a flag gives it: a plain number, or one with a unit such as 10min or 1d.
 *
 * @param amount the number, in seconds if it had a unit
 * @param unit as it was written, or empty
 */
record Span(String flag, double amount, String unit) {
  static final double DAY = 86_400;

  // A year of the mean length, which is no whole number of days or weeks.
  private static final double YEAR = 365.2425 * DAY;

  // A longer step on the calendar makes no difference to any table.
  private static final int MOST_STEPS = 1_000_000;

  private static final Pattern FORM = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?([a-z]*)");
  private static final Map<String, Double> UNITS =
      Map.of(
          "", 1.0, "ms", 1e-3, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", DAY, "w",
          7 * DAY, "mo", YEAR / 12, "y", YEAR);

  static Span of(String flag, String text) {
    Matcher parts = FORM.matcher(text);
    Double unit = parts.matches() ? UNITS.get(parts.group(2)) : null;
    if (unit == null || Double.parseDouble(parts.group(1)) == 0) {
      throw new BadInputException(
          flag
              + " takes a number above 0, alone or with ms, s, min, h, d, w, mo or y; not "
              + Origin.quote(text));
    }
    return new Span(flag, unit * Double.parseDouble(parts.group(1)), parts.group(2));
  }

  private boolean hasUnit() {
    return !unit.isEmpty();
  }

  /** Returns whether its unit is a month or a year, which differ in length. */
  boolean isInMonths() {
    return unit.equals("mo") || unit.equals("y");
  }

  /** Returns it as days or months of the calendar, if it is a whole number of them. */
  Optional<Period> onCalendar() {
    double count = amount / (isInMonths() ? YEAR / 12 : DAY);
    int whole = (int) Math.min(MOST_STEPS, Math.rint(count));
    if (isInMonths() && Math.abs(count - Math.rint(count)) > 1e-9 * count) {
      throw new BadInputException(flag + " takes whole months, as they differ in length");
    }
    return Optional.of(isInMonths() ? Period.ofMonths(whole) : Period.ofDays(whole))
        .filter(any -> isInMonths() || (unit.matches("[dw]") && count == whole));
  }

  /** Returns it in the unit of a table's times. Only dates have a unit, and they need one. */
  double inTimesOf(boolean dates) {
    if (hasUnit() != dates) {
      throw new BadInputException(
          flag
              + (dates
                  ? " needs a unit, as in 1h, because the table's times are dates"
                  : " can have a unit only if the table has dates"));
    }
    return amount;
  }

  /** Returns it in rows, which is what a plain number counts. */
  double inRows(OptionalDouble secondsPerRow) {
    return hasUnit() ? inTimesOf(secondsPerRow.isPresent()) / secondsPerRow.orElseThrow() : amount;
  }
}
