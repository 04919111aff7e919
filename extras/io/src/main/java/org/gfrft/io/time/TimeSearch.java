package org.gfrft.io.time;

import static org.gfrft.io.shape.Vocabulary.ABOUT_TIME;
import static org.gfrft.io.shape.Vocabulary.DATE;
import static org.gfrft.io.shape.Vocabulary.OTHER_EVENT;
import static org.gfrft.io.shape.Vocabulary.PACKED_CLOCK;
import static org.gfrft.io.shape.Vocabulary.TIME;
import static org.gfrft.io.shape.Vocabulary.TIME_OF_DAY;
import static org.gfrft.io.shape.Vocabulary.TIME_OR_SENSOR;
import static org.gfrft.io.shape.Vocabulary.UTC;
import static org.gfrft.io.time.TimePart.HOUR_AND_MINUTE;
import static org.gfrft.io.time.TimePart.HOUR_TO_SECOND;
import static org.gfrft.io.time.TimePart.NUMBER;
import static org.gfrft.io.time.TimePart.SERIAL;
import static org.gfrft.io.time.TimePart.STAMP;
import static org.gfrft.io.time.TimePart.STAMP_TO_THE_HOUR;
import static org.gfrft.io.time.TimePart.YEAR_AND_MONTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.StoredTime;
import org.gfrft.io.shape.Vocabulary;

/** Finds the columns that hold the time, by their cells and then their names. */
public final class TimeSearch {
  private static final List<List<String>> NAMINGS =
      List.of(
          List.of("time"),
          List.of("date", "time"),
          List.of("time", "date"),
          List.of("year", "month", "day", "hour", "minute", "second"));
  private static final Pattern TIME_LIKE =
      Pattern.compile(
          "\\d[-/.]\\w+[-/.]\\d|\\d:\\d\\d|^(19|20)\\d\\d(?![\\d.])\\D|\\d.*[^\\w.](19|20)\\d\\d$"
              + "|(?i)^\\d\\d[-/]\\d\\d$|^(\\d\\d?\\W+)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(\\W+\\d\\d?)?$");

  private final List<Column> columns;

  private TimeSearch(List<Column> columns) {
    this.columns = columns;
  }

  /** Prefers a date to a clock alone, and both to plain numbers. */
  public static TimeColumns among(List<Column> columns) {
    TimeSearch search = new TimeSearch(columns);
    Optional<Column> numbers = search.numbers();
    Optional<Map<TimePart, Column>> date =
        search.date().filter(parts -> merit(parts) > 0 || numbers.isEmpty());
    return date.or(() -> search.clockAlone(numbers.isEmpty()))
        .map(parts -> new TimeColumns(parts, 0))
        .or(() -> numbers.map(one -> new TimeColumns(Map.of(NUMBER, one), unitsPerSecond(one))))
        .orElse(TimeColumns.NONE);
  }

  /** Reads columns as one time, whatever they are called: a date and a clock, or its parts. */
  public static TimeColumns inAll(List<Column> columns) {
    TimeColumns found = among(columns);
    for (List<String> names : NAMINGS) {
      if (found.columns().size() < columns.size() && names.size() >= columns.size()) {
        Iterator<String> name = names.iterator();
        found =
            among(columns.stream().map(c -> new Column(c.index(), name.next(), c.rows())).toList());
      }
    }
    return found.columns().size() == columns.size() ? found : TimeColumns.NONE;
  }

  /** Returns whether a column holds dates or clocks, be they the rows' times or others. */
  public static boolean isDate(Column column) {
    return datePart(column).isPresent() || isClock(column);
  }

  /** Returns whether a column that is not read as the time looks as if it should be. */
  static boolean looksLikeTime(Column column, boolean besideTime) {
    return (column.varies() || column.rows().size() == 1)
        && !(besideTime && isDate(column))
        && (column.is(TIME, TIME_OR_SENSOR, Vocabulary.HOUR)
            || (!besideTime && column.is(Vocabulary.YEAR, Vocabulary.MONTH, Vocabulary.DAY))
            || column.mostly(cell -> !isNumber(cell) && TIME_LIKE.matcher(cell).find()));
  }

  /** Of several dates, takes the likeliest, or another that has clocks on its very days. */
  private Optional<Map<TimePart, Column>> date() {
    List<Map<TimePart, Column>> dates = new ArrayList<>();
    columns.forEach(
        one -> datePart(one).ifPresent(part -> dates.add(withClock(Map.of(part, one)))));
    calendarParts().map(this::withClock).ifPresent(dates::add);
    return dates.stream()
        .max(Comparator.comparingInt(TimeSearch::merit))
        .map(best -> dates.stream().filter(other -> refines(other, best)).findAny().orElse(best));
  }

  private static Optional<TimePart> datePart(Column column) {
    if (column.storedTime().isPresent()) {
      return column.storedTime().filter(StoredTime::isDated).map(any -> STAMP);
    } else if (!column.mostly(TimeSearch::isNumber)) {
      // ISO 8601 reads T23-05 as an hour and its offset, but the names of files as 23:05.
      boolean offsets =
          matches(column, ".*T\\d\\d-(0\\d|1[0-2])")
              && column.cells().map(cell -> cell.replaceFirst(".*-", "")).distinct().count() <= 2;
      return when(column.mostly(TimeSearch::isDated), offsets ? STAMP_TO_THE_HOUR : STAMP);
    } else if (column.is(DATE) && column.mostly(cell -> Math.abs(number(cell) - 4e4) < 2e4)) {
      // From 1954 to 2064. Under another name, such as time, they may as well be seconds.
      return Optional.of(SERIAL);
    }
    // 20240131 is a date if its column's name allows, and the rest of the column is no mere count.
    boolean named = column.is(TIME) || ABOUT_TIME.isIn(column.name());
    return when(named && matches(column, "(19|20)\\d\\d(0[1-9]|1[0-2])"), YEAR_AND_MONTH)
        .or(
            () ->
                when(
                    (named || Ids.word(column.name()).matches("|index"))
                        && column.cells().allMatch(TimeSearch::isDated),
                    STAMP));
  }

  private static int merit(Map<TimePart, Column> parts) {
    Column first = parts.values().iterator().next();
    String name = parts.containsKey(TimePart.YEAR) ? "" : first.name();
    boolean named =
        name.isEmpty() ? parts.size() > 1 || !parts.containsKey(TimePart.YEAR) : isOfRows(first);
    return (named ? 8 : 0)
        + (parts.values().stream().anyMatch(Column::varies) || first.rows().size() == 1 ? 4 : 0)
        + (UTC.isIn(name) ? 2 : 0)
        + (first.is(TIME) ? 1 : 0);
  }

  private static boolean isOfRows(Column column) {
    return column.is(TIME) || (ABOUT_TIME.isIn(column.name()) && !OTHER_EVENT.isIn(column.name()));
  }

  private static boolean refines(Map<TimePart, Column> fine, Map<TimePart, Column> coarse) {
    Column first = fine.values().iterator().next();
    if (fine.equals(coarse) || OTHER_EVENT.isIn(first.name())) {
      return false;
    }
    double[] days = new TimeColumns(coarse, 0).roughly(first.rows());
    double[] times = new TimeColumns(fine, 0).roughly(first.rows());
    return Column.repeats(fine.values()) < Column.repeats(coarse.values())
        && IntStream.range(0, days.length)
            .noneMatch(i -> times[i] < days[i] || times[i] >= days[i] + Stamp.DAY);
  }

  private Optional<Map<TimePart, Column>> calendarParts() {
    Map<TimePart, Column> parts = new EnumMap<>(TimePart.class);
    if (!add(parts, TimePart.YEAR, Vocabulary.YEAR::heads, 9999)) {
      return Optional.empty();
    } else if (add(parts, TimePart.MONTH, Vocabulary.MONTH::heads, 12)) {
      add(parts, TimePart.DAY, Vocabulary.DAY::heads, 31);
    } else if (!add(parts, TimePart.DAY_OF_YEAR, Vocabulary.DAY_OF_YEAR::heads, 366)
        && !add(parts, TimePart.WEEK, Vocabulary.WEEK::heads, 53)
        && !add(parts, TimePart.QUARTER, Vocabulary.QUARTER::heads, 4)) {
      add(parts, TimePart.DAY_OF_YEAR, Vocabulary.DAY::heads, 366);
    }
    return Optional.of(parts);
  }

  /** A sensor may be called mm or day too, but a part of a date is small and whole. */
  private boolean add(
      Map<TimePart, Column> parts, TimePart part, Predicate<Column> named, int most) {
    Predicate<Column> small = one -> one.isWhole() && one.numbers().allMatch(x -> x <= most);
    Predicate<String> cell =
        part == TimePart.MONTH || part == TimePart.QUARTER ? any -> true : TimeSearch::isNumber;
    first(one -> named.test(one) && one.mostly(cell) && small.test(one))
        .ifPresent(one -> parts.put(part, one));
    return parts.containsKey(part);
  }

  private Map<TimePart, Column> withClock(Map<TimePart, Column> date) {
    Map<TimePart, Column> parts = new EnumMap<>(date);
    Column last = Collections.max(date.values(), Comparator.comparingInt(Column::index));
    if (parts.containsKey(YEAR_AND_MONTH)) {
      add(parts, TimePart.DAY, Vocabulary.DAY::heads, 31);
    }
    if (Stream.of(STAMP, SERIAL, TimePart.DAY, TimePart.DAY_OF_YEAR).anyMatch(parts::containsKey)) {
      // The nearest column, the right one first: Date Local, Time Local, Date GMT, Time GMT. Away
      // from the date, a clock may be that of something else, such as the day's peak.
      columns.stream()
          .filter(one -> Math.abs(one.index() - last.index()) == 1 || isCalledClock(one))
          .filter(one -> !parts.containsValue(one))
          .sorted(Comparator.comparingInt(one -> Math.abs(4 * (one.index() - last.index()) - 1)))
          .flatMap(one -> clockPart(one, parts).map(part -> Map.of(part, one)).stream())
          .findFirst()
          .ifPresent(parts::putAll);
    }
    addMinutes(parts);
    first(
            one ->
                one.is(Vocabulary.ZONE)
                    && one.isWhole()
                    && one.mostly(cell -> Zones.offset(cell).isPresent()))
        .filter(any -> !UTC.isIn(last.name()))
        .ifPresent(zone -> parts.put(TimePart.ZONE, zone));
    return parts;
  }

  private static boolean isCalledClock(Column column) {
    return column.name().isEmpty()
        || column.is(TIME, Vocabulary.CLOCK, Vocabulary.HOUR, PACKED_CLOCK);
  }

  private void addMinutes(Map<TimePart, Column> parts) {
    if (parts.containsKey(TimePart.HOUR)
        && add(parts, TimePart.MINUTE, finer(parts, Vocabulary.MINUTE), 59)) {
      first(finer(parts, Vocabulary.SECOND)).ifPresent(one -> parts.put(TimePart.SECOND, one));
    }
  }

  /** A short name such as min or ss means a part of the time only right behind the others. */
  private static Predicate<Column> finer(Map<TimePart, Column> parts, Vocabulary name) {
    int next = Collections.max(Column.indexes(parts.values())) + 1;
    return one ->
        one.is(name)
            && (one.name().length() > "min".length()
                || (one.index() == next && isNeeded(one, parts)));
  }

  /** A column that tells no rows apart is rather a reading, as the hours of sunshine in a day. */
  private static boolean isNeeded(Column column, Map<TimePart, Column> coarser) {
    return column.rows().size() <= 2 || !column.varies() || Column.repeats(coarser.values()) > 0;
  }

  /** Numbers beside a date are hours up to 24, and else HHMM or HHMMSS. */
  private static Optional<TimePart> clockPart(Column column, Map<TimePart, Column> date) {
    if (!isClock(column) && !column.is(Vocabulary.HOUR, TIME_OF_DAY, PACKED_CLOCK)) {
      return Optional.empty();
    }
    double[] days = new TimeColumns(date, 0).roughly(column.rows());
    boolean midnights = Arrays.stream(days).noneMatch(day -> Math.abs(day % Stamp.DAY) > 0);
    boolean needed = isNeeded(column, date);
    if (isClock(column) || !needed || !midnights) {
      return when(
          midnights && isClock(column) && (needed || isCalledClock(column)), TimePart.CLOCK);
    }
    // 18.30 is a clock, and 18.5 or 18.75 an hour with its fraction.
    boolean dotted = matches(column, "\\d\\d?\\.[0-5]\\d") && !matches(column, ".*\\.[05]0");
    Predicate<String> hour =
        cell -> number(cell) <= 24 && Math.abs(Math.IEEEremainder(12 * number(cell), 1)) < 0.1;
    if (!dotted
        && !column.is(PACKED_CLOCK)
        && matches(column, "\\d\\d?([.,]\\d+)?")
        && column.cells().allMatch(hour)) {
      return Optional.of(TimePart.HOUR);
    }
    return when(
            !Ids.word(column.name()).endsWith("ss") && matches(column, "\\d|[0-2]?\\d?[0-5]\\d"),
            HOUR_AND_MINUTE)
        .or(() -> when(matches(column, "\\d|([0-2]?\\d?[0-5])?\\d?[0-5]\\d"), HOUR_TO_SECOND))
        .or(() -> when(column.mostly(cell -> isClock(Stamps.asClock(cell))), TimePart.CLOCK));
  }

  /** A clock says little beside a date that cannot be read, so it must stand alone. */
  private Optional<Map<TimePart, Column>> clockAlone(boolean mayBeHours) {
    Map<TimePart, Column> parts = new EnumMap<>(TimePart.class);
    first(TimeSearch::isClock).ifPresent(one -> parts.put(STAMP, one));
    first(one -> mayBeHours && parts.isEmpty() && one.is(Vocabulary.HOUR) && one.counts())
        .ifPresent(one -> parts.put(TimePart.HOUR, one));
    addMinutes(parts);
    Predicate<Column> partOfADate =
        one ->
            one.mostly(TimeSearch::isNumber)
                ? one.is(Vocabulary.MONTH, Vocabulary.DAY) && one.isWhole() && one.varies()
                : looksLikeTime(one, true);
    return when(!parts.isEmpty() && first(partOfADate).isEmpty(), parts);
  }

  /** Numbers are the time under its plain name, or under a doubtful one if they count. */
  private Optional<Column> numbers() {
    return first(one -> one.is(TIME) && one.mostly(TimeSearch::isNumber))
        .or(
            () ->
                first(one -> one.is(TIME_OR_SENSOR) && (one.counts() || unitsPerSecond(one) > 0)));
  }

  /** Unix time between 1980 and 2100 shows its unit, from seconds to nanoseconds, by its size. */
  private static double unitsPerSecond(Column column) {
    double size =
        column.cells().mapToDouble(TimeSearch::number).filter(Double::isFinite).min().orElse(0);
    return DoubleStream.of(1, 1e3, 1e6, 1e9)
        .filter(unit -> size > 3e8 * unit && size < 4.2e9 * unit)
        .max()
        .orElse(0);
  }

  private static boolean isClock(Column column) {
    return column
        .storedTime()
        .map(time -> !time.isDated())
        .orElseGet(() -> column.mostly(TimeSearch::isClock));
  }

  private static boolean isClock(String cell) {
    return !isNumber(cell) && Stamp.parse(cell).filter(stamp -> !stamp.isDated()).isPresent();
  }

  private static boolean isDated(String cell) {
    return Stamp.parse(cell).filter(Stamp::isDated).isPresent();
  }

  private static boolean isNumber(String cell) {
    return Double.isFinite(number(cell));
  }

  private static double number(String cell) {
    return Numerals.EITHER.parse(cell);
  }

  private static boolean matches(Column column, String pattern) {
    return column.cells().allMatch(Pattern.compile(pattern).asMatchPredicate());
  }

  private Optional<Column> first(Predicate<Column> test) {
    return columns.stream().filter(test).findFirst();
  }

  private static <T> Optional<T> when(boolean condition, T value) {
    return condition ? Optional.of(value) : Optional.empty();
  }
}
