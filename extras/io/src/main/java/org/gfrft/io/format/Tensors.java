package org.gfrft.io.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.api.Matrix;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** Presents an array of any rank as tables. */
final class Tensors {
  private static final int MAX_LAYERS = 16;

  private Tensors() {}

  /** Reads the next values of an array in their stored order. */
  @FunctionalInterface
  interface Values {
    double[] next(int count);
  }

  /**
   * Returns the tables in an array. Axes of length 1 do not count; a vector is one column; and an
   * array of time × node × feature has a table NAME/0, NAME/1, … for each feature.
   */
  static List<Variable> tables(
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
    if (axes.size() > 3
        || Collections.min(axes) < 0
        || axes.get(2) > MAX_LAYERS
        || axes.get(2) == 0) {
      return List.of(new Variable.Other(name, "an array of the shape " + shape));
    }
    int layers = axes.get(2).intValue();
    if (axes.get(0) > MemoryGuard.MAX_VALUES || axes.get(1) > MemoryGuard.MAX_VALUES / layers) {
      MemoryGuard.requireTable(origin.variable(name).name(), axes.get(0), axes.get(1));
    }
    int rows = axes.get(0).intValue();
    int columns = axes.get(1).intValue();
    List<Variable> tables = new ArrayList<>();
    for (int i = 0; i < layers; i++) {
      String table = layers == 1 ? name : name.isEmpty() ? "" + i : name + "/" + i;
      Layer layer = new Layer(origin.variable(table), rows, columns, layers, i);
      Supplier<Variable.Blocks> blocks =
          () -> columnMajor ? layer.byColumns(values) : layer.byRows(values.get());
      tables.add(new Variable.Dense(table, rows, columns, List.of(), Optional.empty(), blocks));
    }
    return tables;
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
