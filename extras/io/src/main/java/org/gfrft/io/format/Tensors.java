package org.gfrft.io.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** Presents an array of any rank as tables. */
public final class Tensors {
  private static final int MAX_LAYERS = 16;
  // A shorter axis is one of coordinates or features.
  private static final int MIN_SENSORS = 4;

  private Tensors() {}

  /** Reads the next values of an array in their stored order. */
  @FunctionalInterface
  public interface Values {
    double[] next(int count);
  }

  /**
   * Returns the tables in an array. Axes of length 1 do not count; a vector is one column; and an
   * array of time × node × feature has a table NAME/0, NAME/1, … for each feature. One of days can
   * also be read as a single series.
   */
  public static List<Variable> tables(
      String name, List<Long> shape, boolean columnMajor, Supplier<Values> values, Origin origin) {
    List<Long> axes = new ArrayList<>(shape);
    for (int axis = axes.size() - 1; axis >= 0 && axes.size() > 2; axis--) {
      if (axes.get(axis) == 1) {
        axes.remove(axis);
      }
    }
    while (axes.size() < 3) {
      axes.add(1L);
    }
    String content = "an array of the shape " + shape;
    if (axes.size() > 3 || Collections.min(axes) < 0 || axes.get(2) == 0) {
      return List.of(new Variable.Other(name, content));
    }
    List<Variable> tables = new ArrayList<>();
    if (axes.get(2) <= MAX_LAYERS) {
      tables.addAll(layers(name, axes, columnMajor, values, origin));
    }
    if (axes.get(2) > 1) {
      Origin place = origin.variable(name);
      List<Variable> parts = new ArrayList<>(tables);
      parts.addAll(
          series(
              name,
              axes,
              () -> columnMajor ? byRows(values.get(), axes, place) : values.get(),
              origin));
      tables.add(new Variable.Other(name, content, parts));
    }
    return tables;
  }

  /** Returns the slots of one day after another as rows, for sensors along either outer axis. */
  private static List<Variable> series(
      String name, List<Long> axes, Supplier<Values> byRows, Origin origin) {
    List<Variable> series = new ArrayList<>();
    long first = axes.get(0);
    long last = axes.get(2);
    if ((double) first * axes.get(1) * last <= MemoryGuard.MAX_VALUES) {
      if (first >= MIN_SENSORS) {
        List<Long> shape = List.of(axes.get(1) * last, first, 1L);
        series.addAll(layers(part(name, "sensor-day-slot"), shape, true, byRows, origin));
      }
      if (last >= MIN_SENSORS) {
        List<Long> shape = List.of(first * axes.get(1), last, 1L);
        series.addAll(layers(part(name, "day-slot-sensor"), shape, false, byRows, origin));
      }
    }
    return series;
  }

  private static String part(String name, String part) {
    return name.isEmpty() ? part : name + "/" + part;
  }

  /** Returns, row by row, the values of an array that is stored column by column. */
  static Values byRows(Values byColumns, List<Long> shape, Origin origin) {
    List<Integer> reversed =
        IntStream.range(0, shape.size()).mapToObj(i -> shape.size() - 1 - i).toList();
    return turned(byColumns, reversed.stream().map(shape::get).toList(), reversed, origin);
  }

  /**
   * Returns the values of an array with its axes in another order, for which it is held whole.
   *
   * @param order the stored axis that each axis of the result is
   */
  public static Values turned(Values stored, List<Long> shape, List<Integer> order, Origin origin) {
    long size = shape.stream().reduce(1L, Math::multiplyExact);
    MemoryGuard.requireTable(origin.name(), size, 1);
    double[] all = stored.next((int) size);
    int[] lengths = order.stream().mapToInt(axis -> shape.get(axis).intValue()).toArray();
    int[] strides =
        order.stream()
            .mapToInt(
                axis ->
                    shape.stream()
                        .skip(axis + 1L)
                        .mapToInt(Long::intValue)
                        .reduce(1, (a, b) -> a * b))
            .toArray();
    int[] done = {0};
    return count -> {
      double[] values = new double[count];
      for (int i = 0; i < count; i++) {
        int at = 0;
        for (int axis = lengths.length - 1, rest = done[0]++; axis >= 0; rest /= lengths[axis--]) {
          at += rest % lengths[axis] * strides[axis];
        }
        values[i] = all[at];
      }
      return values;
    };
  }

  private static List<Variable> layers(
      String name, List<Long> axes, boolean columnMajor, Supplier<Values> values, Origin origin) {
    int layers = axes.get(2).intValue();
    return IntStream.range(0, layers)
        .<Variable>mapToObj(
            i ->
                layer(
                    layers == 1 ? name : part(name, "" + i), axes, i, columnMajor, values, origin))
        .toList();
  }

  /** Returns one table of an array of row × column × layer. */
  public static Variable.Dense layer(
      String name,
      List<Long> axes,
      int index,
      boolean columnMajor,
      Supplier<Values> values,
      Origin origin) {
    int layers = axes.get(2).intValue();
    if (axes.get(0) > MemoryGuard.MAX_VALUES || axes.get(1) > MemoryGuard.MAX_VALUES / layers) {
      MemoryGuard.requireTable(origin.variable(name).name(), axes.get(0), axes.get(1));
    }
    int rows = axes.get(0).intValue();
    int columns = axes.get(1).intValue();
    Layer layer = new Layer(origin.variable(name), rows, columns, layers, index);
    Supplier<Variable.Blocks> blocks =
        () -> columnMajor ? layer.byColumns(values) : layer.byRows(values.get());
    return new Variable.Dense(name, rows, columns, List.of(), Optional.empty(), blocks);
  }

  private record Layer(Origin origin, int rows, int columns, int layers, int layer) {
    Variable.Blocks byColumns(Supplier<Values> stored) {
      MemoryGuard.requireTable(origin.name(), rows, columns);
      Values values = stored.get();
      for (int skipped = 0; skipped < layer; skipped++) {
        values.next(rows * columns);
      }
      return Variable.Blocks.of(
          Matrix.wrap(columns, rows, values.next(rows * columns)).transpose());
    }

    Variable.Blocks byRows(Values values) {
      return count -> {
        MemoryGuard.requireTable(origin.name(), count, (long) columns * layers);
        double[] all = values.next(count * columns * layers);
        return layers == 1
            ? Matrix.wrap(count, columns, all)
            : Matrix.of(count, columns, (i, j) -> all[(i * columns + j) * layers + layer]);
      };
    }
  }
}
