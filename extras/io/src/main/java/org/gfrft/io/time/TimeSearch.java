package org.gfrft.io.time;

import java.util.ArrayList;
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

/** Finds the columns that hold the time, by their cells and their names. */
final class TimeSearch {
  private static final int STUDIED = 24;
  private static final Pattern TIME_LIKE =
      Pattern.compile(
          "\\d[-/.]\\w+[-/.]\\d|\\d:\\d\\d|(?<![\\w.])(19|20)\\d\\d(?![\\d.])\\D|[^\\w.](19|20)\\d\\d$"
              + "|(?i)^\\d\\d[-/]\\d\\d$|^(\\d\\d?\\W+)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(\\W+\\d\\d?)?$");

  private final List<String> headers;
  private final List<List<String>> rows;
  // Rows from all over the table, since its top may show a single day or hour.
  private final List<List<String>> spread = new ArrayList<>();

  TimeSearch(List<String> headers, List<List<String>> rows) {
    this.headers = headers;
    this.rows = rows;
    int count = Math.min(STUDIED, rows.size());
    for (int i = 0; i < count; i++) {
      spread.add(rows.get((int) ((long) i * rows.size() / count)));
    }
  }

  /** Prefers a date to a clock alone, and both to plain numbers. */
  Optional<TimeColumns> find() {
    List<Map<TimePart, Integer>> dated = new ArrayList<>();
    for (int column = 0; column < headers.size(); column++) {
      Optional<TimePart> role = dateRole(column);
      if (role.isPresent()) {
        dated.add(withClock(new EnumMap<>(Map.of(role.get(), column))));
      }
    }
    calendarParts().map(this::withClock).ifPresent(dated::add);
    return dated.stream()
        .max(Comparator.comparingInt(this::merit))
        .filter(roles -> merit(roles) > 0 || numbers().isEmpty())
        .or(this::clockAlone)
        .map(roles -> new TimeColumns(roles, 0))
        .or(this::numbers);
  }

  /**
   * Returns a column besides the given ones that looks like a time, and is not one that is read.
   */
  OptionalInt unread(List<Integer> used) {
    return first(
        column ->
            !used.contains(column)
                && varies(List.of(column))
                && (used.isEmpty() || !mostly(column, cell -> Stamp.parse(cell).isPresent()))
                && (TimeNames.isTime(headers.get(column))
                    || TimePart.HOUR.isCalled(word(column))
                    || (used.isEmpty()
                        && Stream.of(TimePart.YEAR, TimePart.MONTH, TimePart.DAY)
                            .anyMatch(role -> role.isCalled(word(column))))
                    || mostly(
                        column,
                        cell ->
                            Double.isNaN(Numerals.EITHER.parse(cell))
                                && TIME_LIKE.matcher(cell).find())));
  }

  private Optional<TimePart> dateRole(int column) {
    boolean named = TimeNames.mentionsTime(headers.get(column));
    // From 1954 to 2064. Under another name, such as time, they may as well be seconds.
    if (word(column).matches("dates?|datetime|datum|fecha")
        && mostly(column, cell -> Math.abs(Numerals.EITHER.parse(cell) - 40_000) < 20_000)) {
      return Optional.of(TimePart.SERIAL);
    }
    if (mostly(column, cell -> Day.number(cell) >= 0)) {
      boolean months = named && all(column, cell -> cell.matches("(19|20)\\d\\d(0[1-9]|1[0-2])"));
      return months ? Optional.of(TimePart.YEAR_AND_MONTH) : Optional.empty();
    }
    // 20240131 is a date if its column's name allows, and the rest of the column is no mere count.
    boolean dates =
        mostly(column, cell -> !Double.isNaN(Numerals.EITHER.parse(cell)))
            ? (named || word(column).isEmpty() || word(column).equals("index"))
                && spread.stream()
                    .allMatch(row -> isDated(row.get(column)) || row.get(column).isEmpty())
            : mostly(column, TimeSearch::isDated);
    return dates ? Optional.of(TimePart.STAMP) : Optional.empty();
  }

  private static boolean isDated(String cell) {
    return Stamp.parse(cell).filter(Stamp::isDated).isPresent();
  }

  /** Among several dates, such as that of the last update, the one that tells the rows' time. */
  private int merit(Map<TimePart, Integer> roles) {
    String header = roles.containsKey(TimePart.STAMP) ? headers.get(roles.get(TimePart.STAMP)) : "";
    List<Integer> columns = List.copyOf(roles.values());
    boolean named = header.isEmpty() || TimeNames.mentionsTime(header);
    boolean yearAlone = roles.keySet().equals(Set.of(TimePart.YEAR));
    return (named && !yearAlone ? 4 : 0)
        + (varies(columns) ? 2 : 0)
        + (TimeNames.mentionsUtc(header) ? 1 : 0);
  }

  private Optional<Map<TimePart, Integer>> calendarParts() {
    Map<TimePart, Integer> roles = new EnumMap<>(TimePart.class);
    if (!add(roles, TimePart.YEAR)) {
      return Optional.empty();
    }
    if (add(roles, TimePart.MONTH)) {
      add(roles, TimePart.DAY);
    } else if (!add(roles, TimePart.DAY_OF_YEAR)
        && !add(roles, TimePart.WEEK)
        && !add(roles, TimePart.QUARTER)) {
      named(TimePart.DAY).ifPresent(column -> roles.put(TimePart.DAY_OF_YEAR, column));
    }
    return Optional.of(roles);
  }

  private Map<TimePart, Integer> withClock(Map<TimePart, Integer> roles) {
    int date = Collections.max(roles.values());
    boolean stamp = roles.containsKey(TimePart.STAMP);
    if (roles.containsKey(TimePart.YEAR_AND_MONTH)) {
      add(roles, TimePart.DAY);
    }
    boolean daily =
        stamp
            || roles.containsKey(TimePart.SERIAL)
            || roles.containsKey(TimePart.DAY)
            || roles.containsKey(TimePart.DAY_OF_YEAR);
    if (daily && (!stamp || atMidnight(date))) {
      // The nearest column, the right one first: Date Local, Time Local, Date GMT, Time GMT.
      IntStream.range(0, headers.size())
          .boxed()
          .filter(column -> !roles.containsValue(column))
          .filter(column -> Math.abs(column - date) == 1 || isCalledClock(column))
          .sorted(Comparator.comparingInt(column -> Math.abs(4 * (column - date) - 1)))
          .flatMap(column -> clockRole(column).map(role -> Map.entry(role, column)).stream())
          .findFirst()
          .ifPresent(clock -> roles.put(clock.getKey(), clock.getValue()));
    }
    addMinutes(roles);
    if (!TimeNames.mentionsUtc(headers.get(date))) {
      named(TimePart.ZONE).stream()
          .filter(column -> mostly(column, cell -> Zones.offset(cell).isPresent()))
          .forEach(column -> roles.put(TimePart.ZONE, column));
    }
    return roles;
  }

  /** Away from the date, a clock may be that of something else, such as the day's peak. */
  private boolean isCalledClock(int column) {
    return word(column).isEmpty()
        || TimeNames.isTime(headers.get(column))
        || Stream.of(
                TimePart.CLOCK, TimePart.HOUR, TimePart.HOUR_AND_MINUTE, TimePart.HOUR_TO_SECOND)
            .anyMatch(role -> role.isCalled(word(column)));
  }

  private boolean atMidnight(int column) {
    return spread.stream()
        .allMatch(row -> Stamp.parse(row.get(column)).map(Stamp::clock).orElse(0.0) == 0);
  }

  private void addMinutes(Map<TimePart, Integer> roles) {
    if (roles.containsKey(TimePart.HOUR)) {
      // A short name such as min or mm means the minute only right behind the hour.
      int next = roles.get(TimePart.HOUR) + 1;
      first(
              column ->
                  word(column).startsWith("minute")
                      || (column == next
                          && (word(column).equals("mm") || TimePart.MINUTE.isCalled(word(column)))))
          .ifPresent(column -> roles.put(TimePart.MINUTE, column));
    }
    if (roles.containsKey(TimePart.MINUTE)) {
      add(roles, TimePart.SECOND);
    }
  }

  /** Numbers beside a date are hours up to 24, and else HHMM or HHMMSS. */
  private Optional<TimePart> clockRole(int column) {
    if (isClock(column)) {
      return Optional.of(TimePart.CLOCK);
    }
    String word = word(column);
    Optional<TimePart> packed =
        Stream.of(TimePart.HOUR_AND_MINUTE, TimePart.HOUR_TO_SECOND)
            .filter(role -> role.isCalled(word))
            .findFirst();
    boolean hour = TimePart.HOUR.isCalled(word);
    if (packed.isPresent()
        || !(hour || word.matches("(utc|local|lst)?(time|zeit|uhrzeit)(utc|gmt|local|lst)?"))) {
      return packed;
    }
    if (!mostly(column, cell -> Day.number(cell) >= 0)) {
      boolean clocks = mostly(column, cell -> Stamp.parse(TimeColumns.asClock(cell)).isPresent());
      return Optional.of(TimePart.CLOCK)
          .filter(role -> clocks && !mostly(column, TimeSearch::isDated));
    }
    if (all(column, cell -> cell.length() <= 2 ? Day.number(cell) <= 24 : cell.endsWith(".0"))) {
      return Optional.of(TimePart.HOUR);
    }
    TimePart role =
        all(column, cell -> cell.length() <= 4)
            ? TimePart.HOUR_AND_MINUTE
            : TimePart.HOUR_TO_SECOND;
    int limit = role == TimePart.HOUR_AND_MINUTE ? 2400 : 240_000;
    return Optional.of(role)
        .filter(
            unused ->
                all(column, cell -> Day.number(cell) <= limit && Day.number(cell) % 100 < 60));
  }

  private boolean isClock(int column) {
    return mostly(column, cell -> Stamp.parse(cell).filter(stamp -> !stamp.isDated()).isPresent());
  }

  /** A clock says little beside a date that cannot be read, so it must stand alone. */
  private Optional<Map<TimePart, Integer>> clockAlone() {
    Map<TimePart, Integer> roles = new EnumMap<>(TimePart.class);
    first(this::isClock).ifPresent(column -> roles.put(TimePart.STAMP, column));
    if (roles.isEmpty() && numbers().isEmpty()) {
      named(TimePart.HOUR).stream()
          .filter(column -> mostly(column, cell -> Day.number(cell) >= 0))
          .forEach(column -> roles.put(TimePart.HOUR, column));
      addMinutes(roles);
    }
    List<Integer> used = List.copyOf(roles.values());
    boolean partOfADate =
        Stream.of(TimePart.MONTH, TimePart.DAY)
            .flatMap(role -> named(role).stream().boxed())
            .anyMatch(
                column -> varies(List.of(column)) && mostly(column, cell -> Day.number(cell) >= 0));
    return Optional.of(roles)
        .filter(found -> !found.isEmpty() && !partOfADate && unread(used).isEmpty());
  }

  private Optional<TimeColumns> numbers() {
    OptionalInt found =
        first(
            column ->
                TimeNames.isTime(headers.get(column))
                    && mostly(column, cell -> Double.isFinite(Numerals.EITHER.parse(cell))));
    if (found.isEmpty()) {
      return Optional.empty();
    }
    // Unix time between 1980 and 2100 shows its unit, from seconds to nanoseconds, by its size.
    double size =
        spread.stream()
            .mapToDouble(row -> Numerals.EITHER.parse(row.get(found.getAsInt())))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    double units =
        DoubleStream.of(1, 1e3, 1e6, 1e9)
            .filter(unit -> size > 3e8 * unit && size < 4.2e9 * unit)
            .findFirst()
            .orElse(0);
    return Optional.of(new TimeColumns(Map.of(TimePart.NUMBER, found.getAsInt()), units));
  }

  private boolean add(Map<TimePart, Integer> roles, TimePart role) {
    OptionalInt column = named(role);
    column.ifPresent(found -> roles.put(role, found));
    return column.isPresent();
  }

  private OptionalInt named(TimePart role) {
    return first(column -> role.isCalled(word(column)));
  }

  private OptionalInt first(IntPredicate test) {
    return IntStream.range(0, headers.size()).filter(test).findFirst();
  }

  private String word(int column) {
    return Ids.word(headers.get(column));
  }

  private boolean varies(List<Integer> columns) {
    return rows.size() == 1
        || columns.stream().anyMatch(column -> !all(column, rows.get(0).get(column)::equals));
  }

  private boolean all(int column, Predicate<String> test) {
    return rows.stream()
        .map(row -> row.get(column))
        .allMatch(cell -> cell.isEmpty() || test.test(cell));
  }

  private boolean mostly(int column, Predicate<String> test) {
    int balance = 0;
    for (int i = 0; i < spread.size() && Math.abs(balance) < 4; i++) {
      String cell = spread.get(i).get(column);
      balance += cell.isEmpty() ? 0 : test.test(cell) ? 2 : -1;
    }
    return balance > 0;
  }
}
