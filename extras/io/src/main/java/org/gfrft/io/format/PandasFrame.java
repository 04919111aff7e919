package org.gfrft.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.object.datatype.ArrayDataType;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gfrft.api.Matrix;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/**
 * A DataFrame as pandas stores it in HDF5, in the fixed or the table format. Either way its columns
 * are grouped in blocks by type, and have to be put back in order.
 */
final class PandasFrame {
  private static final String NONE = "N.";

  private PandasFrame() {}

  private record Block(List<String> columns, Supplier<Hdf5Values> values) {}

  /** The index or a column of times, either of which may label the rows. */
  private record Labels(String title, String kind, Hdf5Values values) {
    boolean areTimes() {
      return kind.startsWith("datetime64");
    }
  }

  static Variable variable(String name, Group group, Origin origin) {
    String type = Hdf5Values.attribute(group, "pandas_type");
    if (type.equals("frame")
        && group.getChildren().keySet().containsAll(List.of("axis0", "axis1"))) {
      return fixed(name, group, origin);
    }
    if (Hdf5Values.attribute(group, "table_type").equals("appendable_frame")) {
      return table(name, group, origin);
    }
    return new Variable.Other(name, "a pandas Series or a frame with a MultiIndex");
  }

  private static Variable fixed(String name, Group group, Origin origin) {
    Dataset index = group.getDatasetByPath("axis1");
    Dataset columns = group.getDatasetByPath("axis0");
    if (index.isVariableLength() || columns.isVariableLength()) {
      return new Variable.Other(name, "a frame whose labels are Python objects of mixed types");
    }
    String title = Hdf5Values.attribute(index, "name");
    List<Labels> labels = new ArrayList<>();
    labels.add(
        new Labels(
            title.equals(NONE) ? "" : title,
            Hdf5Values.attribute(index, "kind"),
            new Hdf5Values(index, "", origin)));
    List<Block> blocks = new ArrayList<>();
    for (int i = 0;
        group.getChildren().get("block" + i + "_values") instanceof Dataset values;
        i++) {
      // An empty block has its shape as an attribute, and a block of times has its type there.
      if (values.getAttribute("shape") != null || !Hdf5Values.isNumeric(values.getDataType())) {
        continue;
      }
      List<String> items = labels(group.getDatasetByPath("block" + i + "_items"), origin);
      String kind = Hdf5Values.attribute(values, "value_type");
      if (kind.isEmpty()) {
        blocks.add(new Block(items, () -> new Hdf5Values(values, "", origin)));
      } else {
        labels.add(new Labels(items.get(0), kind, new Hdf5Values(values, "", origin)));
      }
    }
    return assemble(
        name,
        index.getDimensions()[0],
        labels(columns, origin),
        index(labels, origin),
        blocks,
        origin);
  }

  private static Variable table(String name, Group group, Origin origin) {
    Dataset table = group.getDatasetByPath("table");
    List<Labels> labels = new ArrayList<>();
    labels.add(
        new Labels(
            "", Hdf5Values.attribute(table, "index_kind"), new Hdf5Values(table, "index", origin)));
    List<Block> blocks = new ArrayList<>();
    for (CompoundDataType.CompoundDataMember member :
        ((CompoundDataType) table.getDataType()).getMembers()) {
      String field = member.getName();
      DataType type =
          member.getDataType() instanceof ArrayDataType array
              ? array.getBaseType()
              : member.getDataType();
      boolean codes = Hdf5Values.attribute(table, field + "_meta").contains("category");
      if (field.equals("index") || codes || !Hdf5Values.isNumeric(type)) {
        continue;
      }
      List<String> items = names(unpickle(Hdf5Values.attribute(table, field + "_kind"), origin));
      String kind = Hdf5Values.attribute(table, field + "_dtype");
      if (kind.matches("(datetime|timedelta).*")) {
        labels.add(new Labels(items.get(0), kind, new Hdf5Values(table, field, origin)));
      } else {
        blocks.add(new Block(items, () -> new Hdf5Values(table, field, origin)));
      }
    }
    List<?> axes = (List<?>) unpickle(Hdf5Values.attribute(group, "non_index_axes"), origin);
    List<String> columns = names(((Object[]) axes.get(0))[1]);
    return assemble(name, table.getDimensions()[0], columns, index(labels, origin), blocks, origin);
  }

  private static Object unpickle(String attribute, Origin origin) {
    return DataUnpickler.read(new ByteArrayInputStream(attribute.getBytes(ISO_8859_1)), origin);
  }

  private static List<String> names(Object list) {
    return ((List<?>) list).stream().map(String::valueOf).toList();
  }

  private static List<String> labels(Dataset axis, Origin origin) {
    String kind = Hdf5Values.attribute(axis, "kind");
    return new Hdf5Values(axis, "", origin)
        .elements().stream().map(value -> label(value, kind)).toList();
  }

  /** Returns the first labels that are times, or else the index. */
  private static Variable.Index index(List<Labels> candidates, Origin origin) {
    Labels labels =
        candidates.stream().filter(Labels::areTimes).findFirst().orElse(candidates.get(0));
    List<Object> loaded = new ArrayList<>();
    return new Variable.Index(
        labels.title().isEmpty() && labels.areTimes() ? "time" : labels.title(),
        row ->
            Decoding.of(
                origin,
                () -> {
                  if (loaded.isEmpty()) {
                    loaded.addAll(labels.values().elements());
                  }
                  return label(
                      loaded.get(row) instanceof long[] block ? block[0] : loaded.get(row),
                      labels.kind());
                }));
  }

  private static String label(Object value, String kind) {
    if (!(value instanceof Long ticks) || !kind.startsWith("datetime64")) {
      return value.toString();
    }
    long perSecond =
        switch (kind.replaceFirst(",.*", "]")) {
          case "datetime64[s]" -> 1;
          case "datetime64[ms]" -> 1_000;
          case "datetime64[us]" -> 1_000_000;
          default -> 1_000_000_000;
        };
    Instant time =
        Instant.ofEpochSecond(ticks / perSecond, ticks % perSecond * (1_000_000_000 / perSecond));
    return ticks == Long.MIN_VALUE ? "" : time.toString().replace('T', ' ').replace("Z", "");
  }

  private static Variable assemble(
      String name,
      int rows,
      List<String> all,
      Variable.Index index,
      List<Block> blocks,
      Origin origin) {
    Set<String> numeric = new HashSet<>();
    blocks.forEach(block -> numeric.addAll(block.columns()));
    List<String> columns = all.stream().filter(numeric::contains).toList();
    List<String> unused =
        all.stream().filter(id -> !numeric.contains(id) && !id.equals(index.header())).toList();
    Supplier<Variable.Blocks> reader =
        () -> {
          Ids.requireDistinct(columns, origin, "the columns");
          if (!unused.isEmpty()) {
            origin.note("not used, as they hold no numbers: " + Origin.list(unused));
          }
          List<Hdf5Values> values = blocks.stream().map(block -> block.values().get()).toList();
          return count ->
              Decoding.of(origin, () -> interleave(count, columns, blocks, values, origin));
        };
    return new Variable.Dense(name, rows, columns.size(), columns, Optional.of(index), reader);
  }

  private static Matrix interleave(
      int rows, List<String> columns, List<Block> blocks, List<Hdf5Values> values, Origin origin) {
    MemoryGuard.requireTable(origin.name(), rows, columns.size());
    Ids places = new Ids(columns);
    double[] table = new double[rows * columns.size()];
    for (int b = 0; b < blocks.size(); b++) {
      int[] place = blocks.get(b).columns().stream().mapToInt(places::find).toArray();
      if (Arrays.stream(place).anyMatch(column -> column < 0)) {
        throw origin.refusal("the file is damaged: a block has a column that the frame has not");
      }
      double[] block = values.get(b).next(rows * place.length);
      for (int i = 0; i < block.length; i++) {
        table[i / place.length * columns.size() + place[i % place.length]] = block[i];
      }
    }
    return Matrix.wrap(rows, columns.size(), table);
  }
}
