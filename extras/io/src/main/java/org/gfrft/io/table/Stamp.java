package org.gfrft.io.table;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfrft.io.shape.Numerals;

/**
 * A date and time as written, before it is known whether 01/02/2024 has the day first.
 *
 * @param year 0 for a time of day without a date
 * @param first the month, unless the order is open
 * @param second the day, unless the order is open
 * @param clock seconds from midnight, less the zone's offset
 */
record Stamp(int year, int first, int second, boolean open, double clock) {
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:^|[ T_,]+)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?([AP]M)?"
              + " ?(?:Z|UTC|GMT)?(?:([-+])(\\d\\d):?(\\d\\d)?)?$",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)Z?");
  private static final Pattern DATE =
      Pattern.compile(
          "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
              + "(\\d{1,4}|[a-z]{3,9})[-/., ]+(\\d\\d?|[a-z]{3,9})(?:[-/., ]+(\\d{1,4}))?");

  static Optional<Stamp> parse(String text) {
    if (text.length() > 48) {
      return Optional.empty();
    }
    String label = COMPACT.matcher(text).replaceFirst("$1-$2-$3 $4:$5:$6");
    Matcher time = CLOCK.matcher(label);
    boolean timed = time.find();
    double clock = timed ? clock(time) : 0;
    if (timed && time.start() == 0) {
      return Optional.of(new Stamp(0, 1, 1, false, clock));
    }
    Matcher date =
        DATE.matcher((timed ? label.substring(0, time.start()) : label).toLowerCase(Locale.ROOT));
    if (!date.matches()) {
      return Optional.empty();
    }
    String a = date.group(1);
    String b = date.group(2);
    String c = date.group(3);
    Stamp stamp;
    if (a.length() == 4 && !isName(a)) {
      // 2024.5 is a number; 2024-05 is a month.
      int day = c != null ? field(c) : label.contains("-") ? 1 : 0;
      stamp = new Stamp(field(a), field(b), day, false, clock);
    } else if (c == null || c.length() % 2 == 1) {
      return Optional.empty();
    } else {
      int year = c.length() == 4 ? field(c) : field(c) + (field(c) < 69 ? 2000 : 1900);
      stamp =
          isName(b)
              ? new Stamp(year, field(b), field(a), false, clock)
              : new Stamp(year, field(a), field(b), !isName(a), clock);
    }
    return Optional.of(stamp)
        .filter(s -> !Double.isNaN(s.seconds(true)) || !Double.isNaN(s.seconds(false)));
  }

  private static boolean isName(String field) {
    return field.charAt(0) > '9';
  }

  private static int field(String field) {
    if (!isName(field)) {
      return Integer.parseInt(field);
    }
    int at = MONTHS.indexOf(field.substring(0, 3));
    return at % 3 == 0 ? at / 3 + 1 : 0;
  }

  private static double clock(Matcher time) {
    double hour = group(time, 1);
    if (time.group(4) != null) {
      hour = hour % 12 + (time.group(4).equalsIgnoreCase("PM") ? 12 : 0);
    }
    double zone =
        (3600 * group(time, 6) + 60 * group(time, 7)) * ("-".equals(time.group(5)) ? -1 : 1);
    return 3600 * hour + 60 * group(time, 2) + group(time, 3) - zone;
  }

  private static double group(Matcher time, int group) {
    return time.group(group) == null ? 0 : Numerals.EITHER.parse(time.group(group));
  }

  boolean isClock() {
    return year == 0;
  }

  /** Returns the seconds since 1970, or NaN if there is no such date. */
  double seconds(boolean dayFirst) {
    if (isClock()) {
      return clock;
    }
    int month = open && dayFirst ? second : first;
    int day = open && dayFirst ? first : second;
    if (month < 1 || month > 12 || day < 1 || day > LocalDate.of(year, month, 1).lengthOfMonth()) {
      return Double.NaN;
    }
    return 86_400.0 * LocalDate.of(year, month, day).toEpochDay() + clock;
  }
}
