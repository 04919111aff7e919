package org.gfrft.io.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.StoredTime;
import org.gfrft.io.shape.Vocabulary;

/** Finds the columns that hold the time, by their cells and then their names. */
public final class TimeSearch {
  private static final int STUDIED = 24;
  private static final List<String> IN_PARTS =
      List.of("year", "month", "day", "hour", "minute", "second");
  private static final Pattern TIME_LIKE =
      Pattern.compile(
          "\\d[-/.]\\w+[-/.]\\d|\\d:\\d\\d|^(19|20)\\d\\d(?![\\d.])\\D|\\d.*[^\\w.](19|20)\\d\\d$"
              + "|(?i)^\\d\\d[-/]\\d\\d$|^(\\d\\d?\\W+)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(\\W+\\d\\d?)?$");

  private final List<String> headers;
  private final List<Row> rows;
  private final List<Integer> columns;

  // Rows from all over the sample, since its top may show a single day or hour.
  private final List<Row> spread;

  /** Prepares to look among some of a table's columns. */
  public TimeSearch(List<String> headers, List<Row> rows, List<Integer> columns) {
    this.headers = headers;
    this.rows = rows;
    this.columns = columns;
    int count = Math.min(STUDIED, rows.size());
    this.spread =
        IntStream.range(0, count)
            .mapToObj(i -> rows.get((int) ((long) i * rows.size() / count)))
            .toList();
  }

  /** Returns whether numbers run as a count does, which may begin anew, or as a clock does. */
  public static boolean counts(double[] numbers) {
    long rises =
        IntStream.range(1, numbers.length).filter(i -> numbers[i] > numbers[i - 1]).count();
    long falls =
        IntStream.range(1, numbers.length).filter(i -> numbers[i] < numbers[i - 1]).count();
    boolean whole = Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
    return Arrays.stream(numbers).allMatch(Double::isFinite)
        && (rises == 0 || falls == 0 || (whole && 4 * falls <= rises));
  }

  /** Prefers a date to a clock alone, and both to plain numbers. */
  public TimeColumns find() {
    List<Map<TimePart, Integer>> dated = new ArrayList<>();
    for (int column : columns) {
      datePart(column).ifPresent(part -> dated.add(withClock(new EnumMap<>(Map.of(part, column)))));
    }
    calendarParts().map(this::withClock).ifPresent(dated::add);
    return dated.stream()
        .max(Comparator.comparingInt(this::merit))
        .filter(parts -> merit(parts) > 0 || numbers().isEmpty())
        .map(best -> dated.stream().filter(other -> refines(other, best)).findFirst().orElse(best))
        .or(this::clockAlone)
        .map(parts -> new TimeColumns(parts, 0))
        .or(this::numbers)
        .orElse(TimeColumns.NONE);
  }

  /** Reads the columns as one time, whatever they are called: a date and a clock, or its parts. */
  public TimeColumns inAll() {
    int count = columns.size();
    return Stream.of(
            List.<String>of(),
            List.of("time"),
            List.of("date", "time"),
            List.of("time", "date"),
            IN_PARTS)
        .map(
            names ->
                IntStream.range(0, headers.size())
                    .mapToObj(
                        column ->
                            columns.contains(column) && columns.indexOf(column) < names.size()
                                ? names.get(columns.indexOf(column))
                                : headers.get(column))
                    .toList())
        .map(names -> new TimeSearch(names, rows, columns).find())
        .filter(found -> found.columns().size() == count)
        .findFirst()
        .orElse(TimeColumns.NONE);
  }

  /** Returns whether a column holds dates or clocks, be they the rows' times or others. */
  public boolean isDate(int column) {
    return datePart(column).isPresent() || isClock(column);
  }

  /**
   * Returns a column besides the given ones that looks like a time, and is not one that is read.
   */
  OptionalInt unread(List<Integer> used) {
    return first(
        column ->
            !used.contains(column)
                && varies(List.of(column))
                && (used.isEmpty() || !isDate(column))
                && (Vocabulary.namesTime(headers.get(column))
                    || is(Vocabulary.HOUR, column)
                    || (used.isEmpty()
                        && Stream.of(Vocabulary.YEAR, Vocabulary.MONTH, Vocabulary.DAY)
                            .anyMatch(name -> is(name, column)))
                    || mostly(
                        column,
                        cell -> Double.isNaN(number(cell)) && TIME_LIKE.matcher(cell).find())));
  }

  private Optional<TimePart> datePart(int column) {
    Optional<StoredTime> typed = typed(column);
    if (typed.isPresent()) {
      return Optional.of(TimePart.STAMP).filter(any -> typed.get().isDated());
    }
    if (!mostly(column, cell -> !Double.isNaN(number(cell)))) {
      // ISO 8601 reads T23-05 as an hour and its offset, but the names of files as 23:05.
      boolean offsets =
          all(column, cell -> cell.matches(".*T\\d\\d-(0\\d|1[0-2])"))
              && rows.stream()
                      .map(row -> row.text(column).replaceFirst(".*-", ""))
                      .distinct()
                      .count()
                  <= 2;
      return Optional.of(offsets ? TimePart.STAMP_TO_THE_HOUR : TimePart.STAMP)
          .filter(any -> mostly(column, TimeSearch::isDated));
    }
    boolean named =
        mentionsTime(headers.get(column)) || Vocabulary.OTHER_EVENT.isIn(headers.get(column));
    // From 1954 to 2064. Under another name, such as time, they may as well be seconds.
    if (is(Vocabulary.DATE, column)
        && mostly(column, cell -> Math.abs(number(cell) - 40_000) < 20_000)) {
      return Optional.of(TimePart.SERIAL);
    }
    if (named && all(column, cell -> cell.matches("(19|20)\\d\\d(0[1-9]|1[0-2])"))) {
      return Optional.of(TimePart.YEAR_AND_MONTH);
    }
    // 20240131 is a date if its column's name allows, and the rest of the column is no mere count.
    return Optional.of(TimePart.STAMP)
        .filter(
            any ->
                (named || Ids.word(headers.get(column)).matches("|index"))
                    && spread.stream()
                        .allMatch(row -> row.isBlank(column) || isDated(row.text(column))));
  }

  private Optional<StoredTime> typed(int column) {
    return spread.stream().flatMap(row -> row.time(column).stream()).findFirst();
  }

  private static boolean isDated(String cell) {
    return Stamp.parse(cell).filter(Stamp::isDated).isPresent();
  }

  private static boolean mentionsTime(String header) {
    return Vocabulary.namesTime(header)
        || (Vocabulary.ABOUT_TIME.isIn(header) && !Vocabulary.OTHER_EVENT.isIn(header));
  }

  /** Among several dates, such as that of the last update, the one that tells the rows' time. */
  private int merit(Map<TimePart, Integer> parts) {
    int first = Collections.min(parts.values());
    String header =
        parts.containsKey(TimePart.YEAR)
            ? ""
            : headers.get(parts.getOrDefault(TimePart.STAMP, first));
    boolean named =
        (header.isEmpty() || mentionsTime(header)) && !parts.keySet().equals(Set.of(TimePart.YEAR));
    return (named ? 8 : 0)
        + (varies(List.copyOf(parts.values())) ? 4 : 0)
        + (Vocabulary.UTC.isIn(header) ? 2 : 0)
        + (Vocabulary.namesTime(header) ? 1 : 0);
  }

  /** Returns whether one time has clocks on the very days that another repeats. */
  private boolean refines(Map<TimePart, Integer> fine, Map<TimePart, Integer> coarse) {
    if (fine.equals(coarse)
        || Vocabulary.OTHER_EVENT.isIn(headers.get(Collections.min(fine.values())))) {
      return false;
    }
    double[] days = new TimeColumns(coarse, 0).roughly(rows);
    double[] times = new TimeColumns(fine, 0).roughly(rows);
    return Arrays.stream(times).distinct().count() > Arrays.stream(days).distinct().count()
        && IntStream.range(0, days.length)
            .noneMatch(i -> Math.abs(Stamp.DAY * Math.floor(times[i] / Stamp.DAY) - days[i]) > 0);
  }

  private Optional<Map<TimePart, Integer>> calendarParts() {
    Map<TimePart, Integer> parts = new EnumMap<>(TimePart.class);
    if (!add(parts, TimePart.YEAR, Vocabulary.YEAR)) {
      return Optional.empty();
    }
    if (add(parts, TimePart.MONTH, Vocabulary.MONTH)) {
      add(parts, TimePart.DAY, Vocabulary.DAY);
    } else if (!add(parts, TimePart.DAY_OF_YEAR, Vocabulary.DAY_OF_YEAR)
        && !add(parts, TimePart.WEEK, Vocabulary.WEEK)
        && !add(parts, TimePart.QUARTER, Vocabulary.QUARTER)) {
      add(parts, TimePart.DAY_OF_YEAR, Vocabulary.DAY);
    }
    return Optional.of(parts);
  }

  private Map<TimePart, Integer> withClock(Map<TimePart, Integer> parts) {
    int date = Collections.max(parts.values());
    if (parts.containsKey(TimePart.YEAR_AND_MONTH)) {
      add(parts, TimePart.DAY, Vocabulary.DAY);
    }
    boolean daily =
        Stream.of(TimePart.STAMP, TimePart.SERIAL, TimePart.DAY, TimePart.DAY_OF_YEAR)
            .anyMatch(parts::containsKey);
    double[] days = new TimeColumns(parts, 0).roughly(spread);
    if (daily && Arrays.stream(days).noneMatch(day -> Math.abs(day % Stamp.DAY) > 0)) {
      // The nearest column, the right one first: Date Local, Time Local, Date GMT, Time GMT.
      List<Integer> used = List.copyOf(parts.values());
      columns.stream()
          .filter(
              column ->
                  !used.contains(column) && (Math.abs(column - date) == 1 || isCalledClock(column)))
          .sorted(Comparator.comparingInt(column -> Math.abs(4 * (column - date) - 1)))
          .flatMap(column -> clockPart(column, used).map(part -> Map.entry(part, column)).stream())
          .findFirst()
          .ifPresent(clock -> parts.put(clock.getKey(), clock.getValue()));
    }
    addMinutes(parts);
    if (!Vocabulary.UTC.isIn(headers.get(date)) && !parts.containsKey(TimePart.STAMP_TO_THE_HOUR)) {
      first(
              column ->
                  is(Vocabulary.ZONE, column)
                      && mostly(column, cell -> Zones.offset(cell).isPresent())
                      && all(column, cell -> !cell.contains(".")))
          .ifPresent(column -> parts.put(TimePart.ZONE, column));
    }
    return parts;
  }

  /** Away from the date, a clock may be that of something else, such as the day's peak. */
  private boolean isCalledClock(int column) {
    return Ids.word(headers.get(column)).isEmpty()
        || Vocabulary.namesTime(headers.get(column))
        || Stream.of(
                Vocabulary.CLOCK,
                Vocabulary.HOUR,
                Vocabulary.HOUR_AND_MINUTE,
                Vocabulary.HOUR_TO_SECOND)
            .anyMatch(name -> is(name, column));
  }

  private void addMinutes(Map<TimePart, Integer> parts) {
    if (parts.containsKey(TimePart.HOUR)) {
      // A short name such as min or mm means the minute only right behind the hour.
      int next = parts.get(TimePart.HOUR) + 1;
      first(
              column ->
                  is(Vocabulary.MINUTE, column)
                      && (column == next || headers.get(column).length() > "min".length())
                      && all(column, cell -> Day.number(cell) >= 0))
          .ifPresent(column -> parts.put(TimePart.MINUTE, column));
    }
    if (parts.containsKey(TimePart.MINUTE)) {
      first(column -> is(Vocabulary.SECOND, column))
          .ifPresent(column -> parts.put(TimePart.SECOND, column));
    }
  }

  /** Numbers beside a date are hours up to 24, and else HHMM or HHMMSS. */
  private Optional<TimePart> clockPart(int column, List<Integer> date) {
    if (isClock(column)) {
      return Optional.of(TimePart.CLOCK);
    } else if (is(Vocabulary.HOUR_AND_MINUTE, column) || is(Vocabulary.HOUR_TO_SECOND, column)) {
      return Optional.of(
          is(Vocabulary.HOUR_TO_SECOND, column)
              ? TimePart.HOUR_TO_SECOND
              : TimePart.HOUR_AND_MINUTE);
    }
    // One row a day needs no clock: its hours may be those of sunshine.
    boolean needed =
        rows.size() <= 2
            || !varies(List.of(column))
            || rows.stream().map(row -> row.texts(date)).distinct().count() < rows.size();
    if (!needed || !(is(Vocabulary.HOUR, column) || is(Vocabulary.TIME_OF_DAY, column))) {
      return Optional.empty();
    }
    // 18.30 is a clock, and 18.5 or 18.75 an hour with its fraction.
    boolean hours =
        all(
            column,
            cell ->
                number(cell) >= 0
                    && number(cell) <= 24
                    && !cell.matches("0\\d\\d+")
                    && Math.abs(Math.IEEEremainder(12 * number(cell), 1)) < 0.1);
    boolean dotted =
        all(column, cell -> cell.matches("\\d\\d?\\.[0-5]\\d"))
            && !all(column, cell -> cell.endsWith(".00") || cell.endsWith(".50"));
    if (hours && !dotted) {
      return Optional.of(TimePart.HOUR);
    } else if (!all(column, cell -> Day.number(cell) >= 0) || dotted) {
      return Optional.of(TimePart.CLOCK)
          .filter(
              any ->
                  mostly(
                      column,
                      cell ->
                          Stamp.parse(Stamps.asClock(cell))
                              .filter(stamp -> !stamp.isDated())
                              .isPresent()));
    }
    int limit = all(column, cell -> cell.length() <= 4) ? 2400 : 240_000;
    return Optional.of(limit == 2400 ? TimePart.HOUR_AND_MINUTE : TimePart.HOUR_TO_SECOND)
        .filter(
            any -> all(column, cell -> Day.number(cell) <= limit && Day.number(cell) % 100 < 60));
  }

  private boolean isClock(int column) {
    return typed(column)
        .map(time -> !time.isDated())
        .orElseGet(
            () ->
                mostly(
                    column,
                    cell ->
                        Double.isNaN(number(cell))
                            && Stamp.parse(cell).filter(stamp -> !stamp.isDated()).isPresent()));
  }

  /** A clock says little beside a date that cannot be read, so it must stand alone. */
  private Optional<Map<TimePart, Integer>> clockAlone() {
    Map<TimePart, Integer> parts = new EnumMap<>(TimePart.class);
    first(this::isClock).ifPresent(column -> parts.put(TimePart.STAMP, column));
    if (parts.isEmpty() && numbers().isEmpty()) {
      first(column -> is(Vocabulary.HOUR, column) && counts(column))
          .ifPresent(column -> parts.put(TimePart.HOUR, column));
      addMinutes(parts);
    }
    boolean partOfADate =
        first(
                column ->
                    (is(Vocabulary.MONTH, column) || is(Vocabulary.DAY, column))
                        && varies(List.of(column))
                        && all(column, cell -> Day.number(cell) >= 0))
            .isPresent();
    return Optional.of(parts)
        .filter(
            found ->
                !found.isEmpty()
                    && !partOfADate
                    && unread(List.copyOf(found.values())).stream()
                        .allMatch(column -> spread.get(0).isNumber(column)));
  }

  /** Numbers are the time under its plain name, or under a doubtful one if they count. */
  private Optional<TimeColumns> numbers() {
    IntPredicate numeric = column -> mostly(column, cell -> Double.isFinite(number(cell)));
    return IntStream.concat(
            first(column -> is(Vocabulary.TIME, column) && numeric.test(column)).stream(),
            first(
                column ->
                    is(Vocabulary.TIME_OR_SENSOR, column)
                        && numeric.test(column)
                        && (counts(column) || unitsPerSecond(column) > 0))
                .stream())
        .mapToObj(
            column -> new TimeColumns(Map.of(TimePart.NUMBER, column), unitsPerSecond(column)))
        .findFirst();
  }

  /** Unix time between 1980 and 2100 shows its unit, from seconds to nanoseconds, by its size. */
  private double unitsPerSecond(int column) {
    double size =
        spread.stream()
            .mapToDouble(row -> number(row.text(column)))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return DoubleStream.of(1, 1e3, 1e6, 1e9)
        .filter(unit -> size > 3e8 * unit && size < 4.2e9 * unit)
        .findFirst()
        .orElse(0);
  }

  /** A sensor may be called mm or day too, but a part of a date has no fraction and is small. */
  private boolean add(Map<TimePart, Integer> parts, TimePart part, Vocabulary name) {
    int limit = part == TimePart.YEAR ? 9999 : part == TimePart.MONTH ? 12 : 366;
    OptionalInt found =
        first(
            column ->
                is(name, column)
                    && mostly(column, cell -> !cell.isEmpty())
                    && all(
                        column,
                        cell ->
                            Double.isNaN(number(cell))
                                || (Day.number(cell) >= 0 && number(cell) <= limit)));
    found.ifPresent(column -> parts.put(part, column));
    return found.isPresent();
  }

  private boolean counts(int column) {
    return counts(rows.stream().mapToDouble(row -> number(row.text(column))).toArray());
  }

  private static double number(String cell) {
    return Numerals.EITHER.parse(cell);
  }

  private boolean is(Vocabulary name, int column) {
    return name.names(headers.get(column));
  }

  private OptionalInt first(IntPredicate test) {
    return columns.stream().mapToInt(column -> column).filter(test).findFirst();
  }

  private boolean varies(List<Integer> some) {
    return rows.size() == 1
        || rows.stream().anyMatch(row -> !row.texts(some).equals(rows.get(0).texts(some)));
  }

  private boolean all(int column, Predicate<String> test) {
    return rows.stream().allMatch(row -> row.isBlank(column) || test.test(row.text(column)));
  }

  private boolean mostly(int column, Predicate<String> test) {
    int balance = 0;
    for (int i = 0; i < spread.size() && Math.abs(balance) < 4; i++) {
      balance += spread.get(i).isBlank(column) ? 0 : test.test(spread.get(i).text(column)) ? 2 : -1;
    }
    return balance > 0;
  }
}
