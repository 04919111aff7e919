package org.gfrft.io.hdf5;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfrft.io.format.Ticks;
import org.gfrft.io.shape.Label;

/** Times under the CF conventions (§4.4): counts of a unit since a date, in a calendar. */
final class CfTimes {
  private static final Pattern UNITS =
      Pattern.compile(
          "(?i)(\\w+?)s?\\s+since\\s+(\\d{1,4})-(\\d\\d?)-(\\d\\d?)"
              + "(?:[T\\s]+(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?)?)?"
              + "\\s*(?:Z|UTC|GMT)?(?:([+-]?)(\\d\\d?):?(\\d\\d)?)?");
  private static final Map<String, Double> SECONDS =
      Map.of(
          "nanosecond|n", 1e-9,
          "microsecond|u", 1e-6,
          "millisecond|msec|m", 1e-3,
          "second|sec|s", 1.0,
          "minute|min", 60.0,
          "hour|hr|h", 3600.0,
          "day|d", 86_400.0,
          "week", 7 * 86_400.0);
  private static final LocalDate FIRST_GREGORIAN_DAY = LocalDate.of(1582, 10, 15);

  private CfTimes() {}

  static boolean areTimes(NetcdfArray array) {
    return array.text("units").toLowerCase(Locale.ROOT).contains(" since ");
  }

  /** Returns the labels of an array's counts, unless its units or its calendar are unknown. */
  static Optional<DoubleFunction<Label>> labels(NetcdfArray array) {
    Matcher units = UNITS.matcher(array.text("units"));
    String calendar = array.text("calendar").toLowerCase(Locale.ROOT);
    if (!units.matches() || !calendar.matches("|standard|(proleptic_)?gregorian")) {
      return Optional.empty();
    }
    LocalDate day = LocalDate.of((int) part(units, 2), (int) part(units, 3), (int) part(units, 4));
    double clock = 3600 * part(units, 5) + 60 * part(units, 6) + part(units, 7);
    LocalDateTime start =
        (calendar.startsWith("proleptic") ? day : fromJulian(day))
            .atStartOfDay()
            .plusNanos(Math.round(clock * 1e9));
    int shift = (int) (3600 * part(units, 9) + 60 * part(units, 10));
    ZoneOffset offset = ZoneOffset.ofTotalSeconds("-".equals(units.group(8)) ? -shift : shift);
    Optional<ZoneId> zone = shift == 0 ? Optional.empty() : Optional.of(offset);
    String unit = units.group(1).toLowerCase(Locale.ROOT);
    if (unit.equals("month") || unit.equals("year")) {
      int months = unit.equals("year") ? 12 : 1;
      return Optional.of(
          count -> Ticks.day(start.toLocalDate().plusMonths((long) Math.floor(count * months))));
    }
    return SECONDS.entrySet().stream()
        .filter(known -> unit.matches(known.getKey()))
        .findAny()
        .map(
            known ->
                count ->
                    Ticks.stamp(after(start.toInstant(offset), count, known.getValue()), zone));
  }

  /** A fraction of an hour or a day is not exact, so it is rounded to the millisecond. */
  private static Instant after(Instant start, double count, double seconds) {
    return seconds < 1e-3
        ? start.plus(Math.round(count * (seconds * 1e6)), ChronoUnit.MICROS)
        : start.plusMillis(Math.round(count * (seconds * 1e3)));
  }

  /** The standard calendar is Julian before October 1582, as in "hours since 1-1-1". */
  private static LocalDate fromJulian(LocalDate day) {
    int century = (day.getYear() - (day.getMonthValue() < 3 ? 1 : 0)) / 100;
    return day.isBefore(FIRST_GREGORIAN_DAY) ? day.plusDays(century - century / 4 - 2) : day;
  }

  private static double part(Matcher units, int group) {
    return units.group(group) == null ? 0 : Double.parseDouble(units.group(group));
  }
}
