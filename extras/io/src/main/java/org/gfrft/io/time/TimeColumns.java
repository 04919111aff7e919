package org.gfrft.io.time;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gfrft.io.ReaderSettings.DateOrder;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Row;

/** Which of a table's columns spell each row's time, and how they add up. */
public final class TimeColumns {
  /** Those of a table that has no time. */
  public static final TimeColumns NONE = new TimeColumns(Map.of(), 0);

  private final Map<TimePart, Integer> parts = new EnumMap<>(TimePart.class);
  private final List<Integer> columns;
  private final double unitsPerSecond;

  /**
   * Takes the column of each part.
   *
   * @param unitsPerSecond how many of a plain number make a second, or 0 if that is not known
   */
  TimeColumns(Map<TimePart, Column> parts, double unitsPerSecond) {
    parts.forEach((part, column) -> this.parts.put(part, column.index()));
    this.columns = this.parts.values().stream().sorted().toList();
    this.unitsPerSecond = unitsPerSecond;
  }

  /** Returns the columns, from left to right. */
  public List<Integer> columns() {
    return columns;
  }

  /** Returns the same for rows that have only some of the table's columns. */
  public TimeColumns among(List<Integer> kept) {
    Map<TimePart, Column> moved = new EnumMap<>(TimePart.class);
    parts.forEach(
        (part, column) -> moved.put(part, new Column(kept.indexOf(column), "", List.of())));
    return new TimeColumns(moved, unitsPerSecond);
  }

  /** Returns whether the times are seconds on a calendar or a clock, rather than plain numbers. */
  public boolean hasDates() {
    return !parts.isEmpty() && (!has(TimePart.NUMBER) || unitsPerSecond > 0);
  }

  /** Says why the columns are taken for the time. */
  public String describe(List<Row> rows) {
    if (parts.isEmpty()) {
      return "nothing else tells the rows of a node apart";
    } else if (has(TimePart.NUMBER)) {
      return hasDates() ? "it holds Unix times" : "it has numbers under a name of time";
    }
    boolean typed =
        rows.stream()
            .limit(1)
            .anyMatch(row -> columns().stream().anyMatch(column -> row.time(column).isPresent()));
    return typed
        ? "the file stores it as times"
        : parts.size() > 1 ? "together they spell times" : "it spells times";
  }

  /** Returns the rows' local times, or NaN, in the likeliest order of day and month. */
  public double[] roughly(List<Row> rows) {
    Stamps stamps = new Stamps(among(columns));
    if (parts.isEmpty() || has(TimePart.NUMBER)) {
      return rows.stream()
          .mapToDouble(row -> parts.isEmpty() ? Double.NaN : stamps.plain(row.labels(columns)))
          .toArray();
    }
    List<Optional<Stamp>> read =
        rows.stream().map(row -> stamps.stamp(row.labels(columns))).toList();
    OrderGuess guess = new OrderGuess();
    read.forEach(stamp -> stamp.map(Stamp::day).ifPresent(guess::add));
    DateOrder order = guess.best().orElse(DateOrder.DMY);
    return read.stream()
        .mapToDouble(stamp -> stamp.map(one -> one.local(order, Double.NaN)).orElse(Double.NaN))
        .toArray();
  }

  Map<TimePart, Integer> parts() {
    return Collections.unmodifiableMap(parts);
  }

  boolean has(TimePart part) {
    return parts.containsKey(part);
  }

  int of(TimePart part) {
    return Objects.requireNonNull(parts.get(part));
  }

  double unitsPerSecond() {
    return unitsPerSecond;
  }
}
