package org.gfrft.io.time;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Numerals;

/** Reads each row's date and clock from the columns that spell them. */
final class Stamps {
  static final double SERIAL_OF_1970 = 25_569;
  private static final Stamp MIDNIGHT = new Stamp(Day.NONE, 0, OptionalDouble.empty());
  private static final Pattern LOOSE_CLOCK =
      Pattern.compile("(?i)(\\d\\d?)((?:\\.\\d\\d){0,2})h?( ?[ap]m|)");

  private final TimeColumns columns;
  private final StampCache stamps = new StampCache();
  private final StampCache clocks = new StampCache();

  Stamps(TimeColumns columns) {
    this.columns = columns;
  }

  TimeColumns columns() {
    return columns;
  }

  /** Returns the time of a row whose time is a plain number, or NaN. */
  double plain(List<Label> row) {
    return number(row, TimePart.NUMBER) / Math.max(1, columns.unitsPerSecond());
  }

  /** Returns the cells that spell a row's time, for a message. */
  String spelled(List<Label> row) {
    return columns.columns().stream()
        .map(column -> row.get(column).text())
        .collect(Collectors.joining(" "));
  }

  /** Returns a row's date and clock, if they can be read. */
  Optional<Stamp> stamp(List<Label> row) {
    Optional<Stamp> date = date(row);
    if (columns.parts().size() == 1 && columns.has(TimePart.STAMP)) {
      return date;
    }
    Optional<Stamp> time =
        columns.has(TimePart.CLOCK)
            ? typed(row, TimePart.CLOCK)
                .or(() -> clocks.parse(asClock(cell(row, TimePart.CLOCK))))
                .filter(stamp -> !stamp.isDated())
            : Optional.of(MIDNIGHT);
    double clock = time.map(Stamp::clock).orElse(Double.NaN) + clockParts(row);
    if (date.isEmpty() || time.isEmpty() || Double.isNaN(clock)) {
      return Optional.empty();
    }
    OptionalDouble offset =
        time.get().offset().isPresent() ? time.get().offset() : date.get().offset();
    if (offset.isEmpty() && columns.has(TimePart.ZONE)) {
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

  private Optional<Stamp> date(List<Label> row) {
    if (columns.has(TimePart.STAMP)) {
      String cell = cell(row, TimePart.STAMP);
      // pandas spells a period of one year so.
      return typed(row, TimePart.STAMP)
          .or(() -> stamps.parse(cell.length() == 4 && Day.number(cell) > 0 ? cell + "-01" : cell));
    }
    if (columns.has(TimePart.STAMP_TO_THE_HOUR)) {
      return stamps.parse(
          cell(row, TimePart.STAMP_TO_THE_HOUR).replaceFirst("(?<=T\\d\\d)-", ":00-"));
    }
    if (columns.has(TimePart.SERIAL)) {
      double seconds = Math.rint((number(row, TimePart.SERIAL) - SERIAL_OF_1970) * Stamp.DAY);
      double days = Math.floor(seconds / Stamp.DAY);
      return Optional.of(
              new Stamp(Day.at(days), seconds - days * Stamp.DAY, OptionalDouble.empty()))
          .filter(Stamp::isDated);
    }
    int year = whole(row, TimePart.YEAR, 0);
    Day day;
    if (columns.has(TimePart.YEAR_AND_MONTH)) {
      int both = whole(row, TimePart.YEAR_AND_MONTH, 0);
      day = both < 100_000 ? Day.NONE : Day.of(both / 100, both % 100, whole(row, TimePart.DAY, 1));
    } else if (!columns.has(TimePart.YEAR)) {
      return Optional.of(MIDNIGHT);
    } else if (year < 0) {
      day = Day.NONE;
    } else if (columns.has(TimePart.MONTH)) {
      day =
          Day.of(
              year,
              Day.month(cell(row, TimePart.MONTH).toLowerCase(Locale.ROOT)),
              whole(row, TimePart.DAY, 1));
    } else if (columns.has(TimePart.WEEK)) {
      day = Day.inWeek(year, whole(row, TimePart.WEEK, 1), 1);
    } else if (columns.has(TimePart.QUARTER)) {
      day =
          Day.of(
              year, 3 * Day.number(cell(row, TimePart.QUARTER).replaceFirst("^[Qq]", "")) - 2, 1);
    } else {
      day = Day.inYear(year, whole(row, TimePart.DAY_OF_YEAR, 1));
    }
    return Optional.of(new Stamp(day, 0, OptionalDouble.empty())).filter(Stamp::isDated);
  }

  private Optional<Stamp> typed(List<Label> row, TimePart part) {
    return row.get(columns.of(part)).time().map(Stamp::of);
  }

  private double clockParts(List<Label> row) {
    int packed =
        100 * whole(row, TimePart.HOUR_AND_MINUTE, 0) + whole(row, TimePart.HOUR_TO_SECOND, 0);
    int packedHour = packed / 10_000;
    int packedMinute = packed / 100 % 100;
    double hour = number(row, TimePart.HOUR) + packedHour;
    double minute = number(row, TimePart.MINUTE) + packedMinute;
    double second = number(row, TimePart.SECOND) + packed % 100;
    boolean undated = columns.parts().size() == 1;
    return packed >= 0 && (undated || hour <= 24) && minute < 60 && second < 61
        ? Math.rint(Stamp.HOUR * hour) + 60 * minute + second
        : Double.NaN;
  }

  private double number(List<Label> row, TimePart part) {
    return columns.has(part) ? Numerals.EITHER.parse(cell(row, part)) : 0;
  }

  private int whole(List<Label> row, TimePart part, int otherwise) {
    return columns.has(part) ? Day.number(cell(row, part)) : otherwise;
  }

  private String cell(List<Label> row, TimePart part) {
    return row.get(columns.of(part)).text();
  }
}
