package org.gfrft.io.time;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gfrft.io.shape.Numerals;

/** Which of a table's columns spell each row's time, and how they add up. */
public final class TimeColumns {
  static final double SERIAL_OF_1970 = 25_569;

  private static final Stamp MIDNIGHT = new Stamp(Day.NONE, 0, OptionalDouble.empty());
  private static final Pattern LOOSE_CLOCK =
      Pattern.compile("(?i)(\\d\\d?)((?:\\.\\d\\d){0,2})h?( ?[ap]m|)");

  private final Map<TimePart, Integer> columns;
  private final double unitsPerSecond;
  private final StampCache stamps = new StampCache();
  private final StampCache clocks = new StampCache();

  /**
   * Takes the column of each role.
   *
   * @param unitsPerSecond how many of a plain number make a second, or 0 if that is not known
   */
  TimeColumns(Map<TimePart, Integer> columns, double unitsPerSecond) {
    this.columns = new EnumMap<>(columns);
    this.unitsPerSecond = unitsPerSecond;
  }

  /** Returns the columns that hold the time, if there are any, judged by some rows of labels. */
  public static Optional<TimeColumns> find(List<String> headers, List<List<String>> rows) {
    return new TimeSearch(headers, rows).find();
  }

  /** Returns the columns, from left to right. */
  public List<Integer> columns() {
    return columns.values().stream().sorted().toList();
  }

  /** Returns whether the times are seconds on a calendar or a clock, rather than plain numbers. */
  public boolean hasDates() {
    return !has(TimePart.NUMBER) || unitsPerSecond > 0;
  }

  /** Returns whether a row's time can be read from these columns. */
  public boolean isReadIn(List<String> row) {
    return has(TimePart.NUMBER) ? Double.isFinite(number(row)) : stamp(row).isPresent();
  }

  Map<TimePart, Integer> roles() {
    return Collections.unmodifiableMap(columns);
  }

  boolean has(TimePart role) {
    return columns.containsKey(role);
  }

  /** Returns the cells that spell a row's time, for a message. */
  String spelled(List<String> row) {
    return columns().stream().map(row::get).collect(Collectors.joining(" "));
  }

  /** Returns a plain number's time, or NaN. */
  double number(List<String> row) {
    return Numerals.EITHER.parse(cell(row, TimePart.NUMBER)) / Math.max(1, unitsPerSecond);
  }

  double unitsPerSecond() {
    return unitsPerSecond;
  }

  /** Returns a row's date and clock, if they can be read. */
  Optional<Stamp> stamp(List<String> row) {
    Optional<Stamp> date = date(row);
    if (columns.size() == 1 && has(TimePart.STAMP)) {
      return date;
    }
    Optional<Stamp> time =
        has(TimePart.CLOCK)
            ? clocks.parse(asClock(cell(row, TimePart.CLOCK))).filter(stamp -> !stamp.isDated())
            : Optional.of(MIDNIGHT);
    double clock = time.map(Stamp::clock).orElse(Double.NaN) + clockParts(row);
    if (date.isEmpty() || time.isEmpty() || Double.isNaN(clock)) {
      return Optional.empty();
    }
    OptionalDouble offset =
        time.get().offset().isPresent() ? time.get().offset() : date.get().offset();
    if (offset.isEmpty() && has(TimePart.ZONE)) {
      offset = Zones.offset(cell(row, TimePart.ZONE));
      if (offset.isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(new Stamp(date.get().day(), date.get().clock() + clock, offset));
  }

  /** Respells 18.00.00, 8h and 11 PM, which only a column of clocks shows to be clocks. */
  static String asClock(String cell) {
    if (cell.indexOf(':') >= 0) {
      return cell;
    }
    Matcher loose = LOOSE_CLOCK.matcher(cell);
    if (!loose.matches()) {
      return cell;
    }
    return loose.group(1)
        + (loose.group(2).isEmpty() ? ":00" : loose.group(2).replace('.', ':'))
        + loose.group(3);
  }

  private Optional<Stamp> date(List<String> row) {
    if (has(TimePart.STAMP)) {
      return stamps.parse(cell(row, TimePart.STAMP));
    }
    if (has(TimePart.SERIAL)) {
      double seconds = Math.rint((part(row, TimePart.SERIAL) - SERIAL_OF_1970) * Stamp.DAY);
      double days = Math.floor(seconds / Stamp.DAY);
      return Optional.of(
              new Stamp(
                  new Day(days, days, days), seconds - days * Stamp.DAY, OptionalDouble.empty()))
          .filter(Stamp::isDated);
    }
    int year = whole(row, TimePart.YEAR, 0);
    Day day;
    if (has(TimePart.YEAR_AND_MONTH)) {
      int both = whole(row, TimePart.YEAR_AND_MONTH, 0);
      day = both < 100_000 ? Day.NONE : Day.of(both / 100, both % 100, whole(row, TimePart.DAY, 1));
    } else if (!has(TimePart.YEAR)) {
      return Optional.of(MIDNIGHT);
    } else if (year < 0) {
      day = Day.NONE;
    } else if (has(TimePart.MONTH)) {
      day =
          Day.of(
              year,
              Day.month(cell(row, TimePart.MONTH).toLowerCase(Locale.ROOT)),
              whole(row, TimePart.DAY, 1));
    } else if (has(TimePart.WEEK)) {
      day = Day.inWeek(year, whole(row, TimePart.WEEK, 1), 1);
    } else if (has(TimePart.QUARTER)) {
      day =
          Day.of(
              year, 3 * Day.number(cell(row, TimePart.QUARTER).replaceFirst("^[Qq]", "")) - 2, 1);
    } else {
      day = Day.inYear(year, whole(row, TimePart.DAY_OF_YEAR, 1));
    }
    return Optional.of(new Stamp(day, 0, OptionalDouble.empty())).filter(Stamp::isDated);
  }

  private double clockParts(List<String> row) {
    int packed =
        100 * whole(row, TimePart.HOUR_AND_MINUTE, 0) + whole(row, TimePart.HOUR_TO_SECOND, 0);
    int packedHour = packed / 10_000;
    int packedMinute = packed / 100 % 100;
    double hour = part(row, TimePart.HOUR) + packedHour;
    double minute = part(row, TimePart.MINUTE) + packedMinute;
    double second = part(row, TimePart.SECOND) + packed % 100;
    boolean undated = columns.size() == 1;
    return packed >= 0 && (undated || hour <= 24) && minute < 60 && second < 61
        ? Stamp.HOUR * hour + 60 * minute + second
        : Double.NaN;
  }

  private double part(List<String> row, TimePart role) {
    return has(role) ? Numerals.EITHER.parse(cell(row, role)) : 0;
  }

  private int whole(List<String> row, TimePart role, int otherwise) {
    return has(role) ? Day.number(cell(row, role)) : otherwise;
  }

  private String cell(List<String> row, TimePart role) {
    return row.get(Objects.requireNonNull(columns.get(role)));
  }
}
