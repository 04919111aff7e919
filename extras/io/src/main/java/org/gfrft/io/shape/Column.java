package org.gfrft.io.shape;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the first rows of a table show of one of its columns. */
public record Column(int index, String name, List<Row> rows) {
  // So many rows are parsed to see what most cells are.
  private static final int SPREAD = 24;

  /** Returns the columns of some rows. */
  public static List<Column> of(List<String> names, List<Row> rows) {
    return IntStream.range(0, names.size())
        .mapToObj(k -> new Column(k, names.get(k), rows))
        .toList();
  }

  public static List<Integer> indexes(Collection<Column> columns) {
    return columns.stream().map(Column::index).toList();
  }

  /** Returns the number of rows that have the same cells in some columns as an earlier row. */
  public static int repeats(Collection<Column> columns) {
    List<Row> rows = columns.iterator().next().rows;
    List<Integer> indexes = indexes(columns);
    return rows.size() - (int) rows.stream().map(row -> row.texts(indexes)).distinct().count();
  }

  public boolean repeats() {
    return repeats(List.of(this)) > 0;
  }

  /** Returns whether the name is one of some words. */
  public boolean is(Vocabulary... words) {
    return Stream.of(words).anyMatch(some -> some.names(name));
  }

  public Stream<String> cells() {
    return rows.stream().filter(row -> !row.isBlank(index)).map(row -> row.text(index));
  }

  /** Returns the cells that are neither numbers nor gaps. */
  public Stream<String> words() {
    return rows.stream().filter(row -> row.isText(index)).map(row -> row.text(index));
  }

  public DoubleStream numbers() {
    return rows.stream().mapToDouble(row -> row.number(index)).filter(x -> !Double.isNaN(x));
  }

  /** Returns whether a good part of the cells pass a test, from all over the rows. */
  public boolean mostly(Predicate<String> test) {
    int count = Math.min(SPREAD, rows.size());
    int balance = 0;
    for (int i = 0; i < count && Math.abs(balance) < 4; i++) {
      String cell = rows.get((int) ((long) i * rows.size() / count)).text(index);
      balance += cell.isEmpty() ? 0 : test.test(cell) ? 2 : -1;
    }
    return balance > 0;
  }

  public boolean varies() {
    return cells().distinct().limit(2).count() > 1;
  }

  /** Returns whether no number has a fraction. */
  public boolean isWhole() {
    return numbers().allMatch(number -> number == Math.rint(number));
  }

  /** Returns whether the cells run as a count does, which may begin anew, or as a clock does. */
  public boolean counts() {
    double[] x = rows.stream().mapToDouble(row -> Numerals.EITHER.parse(row.text(index))).toArray();
    long rises = IntStream.range(1, x.length).filter(i -> x[i] > x[i - 1]).count();
    long falls = IntStream.range(1, x.length).filter(i -> x[i] < x[i - 1]).count();
    return DoubleStream.of(x).allMatch(Double::isFinite)
        && (x.length < 3 || varies())
        && (rises == 0 || falls == 0 || (isWhole() && 4 * falls <= rises));
  }

  /** Returns the first time, if the file stores the cells as such. */
  public Optional<StoredTime> storedTime() {
    for (Row row : rows) {
      if (!row.isBlank(index)) {
        return row.time(index);
      }
    }
    return Optional.empty();
  }

  // The rows are those of all its table's columns, and are too many to compare.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column column && column.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
