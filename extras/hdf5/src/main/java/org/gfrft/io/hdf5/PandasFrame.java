package org.gfrft.io.hdf5;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.io.format.Tensors;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/**
 * A pandas DataFrame. Its columns are stored in blocks by type, and have to be put back in order. A
 * column's name has one part for each row of the header.
 *
 * @param index a column for each of its levels
 * @param texts the columns of text and of times
 */
record PandasFrame(
    int rows,
    List<List<String>> columns,
    List<Labels> index,
    List<Labels> texts,
    List<Block> blocks) {
  private static final int ROWS_COMPARED = 10_000;

  /** Columns of numbers, stored row by row. */
  record Block(List<List<String>> columns, Supplier<Tensors.Values> values) {}

  /** A column that is not readings. */
  record Labels(String title, boolean areTimes, IntFunction<Label> cells) {
    String header() {
      return title.isEmpty() && areTimes ? "time" : title;
    }
  }

  /**
   * Returns the frame as numbers under one row of ids and beside one column of labels, if it is
   * that. A long table, a list of links or a MultiIndex is a sheet like any other.
   */
  Variable variable(String name, Origin origin) {
    Set<List<String>> numeric = new HashSet<>();
    blocks.forEach(block -> numeric.addAll(block.columns()));
    List<List<String>> readings = columns.stream().filter(numeric::contains).toList();
    List<Labels> labels = new ArrayList<>(index);
    labels.addAll(texts);
    Labels main = labels.stream().filter(Labels::areTimes).findFirst().orElse(labels.get(0));
    int levels = columns.isEmpty() ? 1 : columns.get(0).size();
    boolean wide =
        texts.stream().allMatch(main::equals) || (main.areTimes() && areDistinct(main.cells()));
    if (index.size() > 1 || levels > 1 || !wide) {
      return new Variable.Sheet(name, () -> sheet(labels, readings, levels, origin));
    }
    List<String> ids = readings.stream().map(column -> column.get(0)).toList();
    List<String> unused =
        texts.stream().filter(text -> !text.equals(main)).map(Labels::title).toList();
    Supplier<Variable.Blocks> numbers =
        () -> {
          if (!unused.isEmpty()) {
            origin.note("not used, as they hold no numbers: " + Origin.list(unused));
          }
          return numbers(readings, origin);
        };
    Variable.Index rowLabels = new Variable.Index(main.header(), main.cells());
    return new Variable.Dense(name, rows, ids.size(), ids, Optional.of(rowLabels), numbers);
  }

  /** A long table repeats its times, though perhaps only after a whole series. It is narrow. */
  private boolean areDistinct(IntFunction<Label> times) {
    Set<Label> seen = new HashSet<>();
    int compared = rows <= ROWS_COMPARED || columns.size() < 16 ? rows : ROWS_COMPARED;
    // Autumn's repeated hour does not make a table long.
    return 4 * IntStream.range(0, compared).filter(row -> seen.add(times.apply(row))).count()
        > 3L * compared;
  }

  private Rows sheet(List<Labels> labels, List<List<String>> readings, int levels, Origin origin) {
    Rows numbers =
        Rows.of(
            new Variable.Dense(
                "",
                rows,
                readings.size(),
                List.of(),
                Optional.empty(),
                () -> numbers(readings, origin)));
    Row.Builder cells = new Row.Builder("row", Numerals.PLAIN);
    int[] done = {0};
    Rows sheet =
        () ->
            numbers
                .next()
                .map(
                    values -> {
                      labels.forEach(column -> cells.add(column.cells().apply(done[0])));
                      IntStream.range(0, values.width()).forEach(i -> cells.add(values.number(i)));
                      return cells.build(done[0]++);
                    });
    Set<Integer> declared = IntStream.range(0, index.size()).boxed().collect(Collectors.toSet());
    for (int level = levels - 1; level >= 0; level--) {
      List<String> header = new ArrayList<>(labels.stream().map(Labels::header).toList());
      for (List<String> column : readings) {
        header.add(column.get(level));
      }
      sheet = Rows.headed(header, declared, sheet);
    }
    return sheet;
  }

  private Variable.Blocks numbers(List<List<String>> readings, Origin origin) {
    Ids.requireDistinct(
        readings.stream().map(parts -> String.join(", ", parts)).toList(), origin, "the columns");
    Map<List<String>, Integer> places = new HashMap<>();
    readings.forEach(column -> places.put(column, places.size()));
    List<int[]> placesInBlocks =
        blocks.stream()
            .map(
                block ->
                    block.columns().stream().mapToInt(c -> places.getOrDefault(c, -1)).toArray())
            .toList();
    if (placesInBlocks.stream().flatMapToInt(Arrays::stream).anyMatch(place -> place < 0)) {
      throw origin.refusal("the file is damaged: a block has a column that the frame has not");
    }
    List<Tensors.Values> values = blocks.stream().map(block -> block.values().get()).toList();
    int width = readings.size();
    return count -> {
      MemoryGuard.requireTable(origin.name(), count, width);
      double[] table = new double[count * width];
      for (int b = 0; b < values.size(); b++) {
        int[] place = placesInBlocks.get(b);
        double[] block = values.get(b).next(count * place.length);
        for (int i = 0; i < block.length; i++) {
          table[i / place.length * width + place[i % place.length]] = block[i];
        }
      }
      return Matrix.wrap(count, width, table);
    };
  }
}
