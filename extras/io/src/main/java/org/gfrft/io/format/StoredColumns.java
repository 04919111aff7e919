package org.gfrft.io.format;

import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;
import org.jspecify.annotations.Nullable;

/** Tables whose columns are stored apart, each as a function from a row's number to its cell. */
public final class StoredColumns {
  private StoredColumns() {}

  /** Returns the table of the given rows of some columns of text. */
  static Variable sheet(
      String name,
      List<String> header,
      Supplier<IntStream> rows,
      List<IntFunction<String>> columns) {
    List<IntFunction<Label>> cells =
        columns.stream().<IntFunction<Label>>map(text -> row -> Label.of(text.apply(row))).toList();
    return new Variable.Sheet(name, () -> Rows.headed(header, rows(rows.get(), cells)));
  }

  /** Returns the given rows of some columns. */
  public static Rows rows(IntStream wanted, List<IntFunction<Label>> columns) {
    PrimitiveIterator.OfInt numbers = wanted.iterator();
    Row.Builder cells = new Row.Builder("row", Numerals.PLAIN);
    return () -> {
      if (!numbers.hasNext()) {
        return Optional.empty();
      }
      int row = numbers.nextInt();
      columns.forEach(column -> cells.add(column.apply(row)));
      return Optional.of(cells.build(row));
    };
  }

  /** Returns a column that is loaded when its first cell is asked for. Damage is a refusal. */
  public static IntFunction<Label> onDemand(Origin origin, Callable<IntFunction<Label>> load) {
    return new IntFunction<>() {
      private @Nullable IntFunction<Label> loaded;

      @Override
      public Label apply(int row) {
        return Decoding.of(
            origin,
            () -> {
              if (loaded == null) {
                loaded = load.call();
              }
              return loaded.apply(row);
            });
      }
    };
  }
}
