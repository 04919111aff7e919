package org.gfrft.app.io.format;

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
import org.gfrft.app.io.shape.Ids;
import org.gfrft.app.io.shape.Variable;
import org.gfrft.app.io.source.MemoryGuard;
import org.gfrft.app.io.source.Origin;

/**
 * A DataFrame as pandas stores it in HDF5, in the fixed or the table format. Either way its columns
 * are grouped in blocks by type, and have to be put back in order.
 */
final class PandasFrame {
  private static final String NONE = "N.";

  private PandasFrame() {}

  private record Block(List<String> columns, Supplier<Hdf5Values> values) {}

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
    List<Block> blocks = new ArrayList<>();
    for (int i = 0;
        group.getChildren().get("block" + i + "_values") instanceof Dataset values;
        i++) {
      // An empty block has a shape as an attribute, and a block of times has its type there.
      boolean plain =
          values.getAttribute("shape") == null && values.getAttribute("value_type") == null;
      if (plain && Hdf5Values.isNumeric(values.getDataType())) {
        List<String> items = labels(group.getDatasetByPath("block" + i + "_items"), origin);
        blocks.add(new Block(items, () -> new Hdf5Values(values, "", origin)));
      }
    }
    String title = Hdf5Values.attribute(index, "name");
    Supplier<List<Object>> labels = new Hdf5Values(index, "", origin)::elements;
    Variable.Index rows =
        index(title.equals(NONE) ? "" : title, Hdf5Values.attribute(index, "kind"), labels, origin);
    return assemble(name, index.getDimensions()[0], labels(columns, origin), rows, blocks, origin);
  }

  private static Variable table(String name, Group group, Origin origin) {
    Dataset table = group.getDatasetByPath("table");
    List<Block> blocks = new ArrayList<>();
    for (CompoundDataType.CompoundDataMember member :
        ((CompoundDataType) table.getDataType()).getMembers()) {
      String field = member.getName();
      DataType type =
          member.getDataType() instanceof ArrayDataType array
              ? array.getBaseType()
              : member.getDataType();
      boolean times =
          Hdf5Values.attribute(table, field + "_dtype").matches("(datetime|timedelta).*");
      boolean codes = Hdf5Values.attribute(table, field + "_meta").contains("category");
      if (!field.equals("index") && Hdf5Values.isNumeric(type) && !times && !codes) {
        List<String> items = names(unpickle(Hdf5Values.attribute(table, field + "_kind"), origin));
        blocks.add(new Block(items, () -> new Hdf5Values(table, field, origin)));
      }
    }
    List<?> axes = (List<?>) unpickle(Hdf5Values.attribute(group, "non_index_axes"), origin);
    List<String> columns = names(((Object[]) axes.get(0))[1]);
    Supplier<List<Object>> labels = new Hdf5Values(table, "index", origin)::elements;
    Variable.Index rows = index("", Hdf5Values.attribute(table, "index_kind"), labels, origin);
    return assemble(name, table.getDimensions()[0], columns, rows, blocks, origin);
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

  private static Variable.Index index(
      String title, String kind, Supplier<List<Object>> labels, Origin origin) {
    List<Object> loaded = new ArrayList<>();
    return new Variable.Index(
        title.isEmpty() && kind.startsWith("datetime64") ? "time" : title,
        row ->
            Decoding.of(
                origin,
                () -> {
                  if (loaded.isEmpty()) {
                    loaded.addAll(labels.get());
                  }
                  return label(loaded.get(row), kind);
                }));
  }

  private static String label(Object value, String kind) {
    if (!(value instanceof Long ticks) || !kind.startsWith("datetime64")) {
      return value.toString();
    }
    long perSecond =
        switch (kind) {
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
    Supplier<Variable.Blocks> reader =
        () -> {
          Ids.requireDistinct(columns, origin, "the columns");
          if (columns.size() < all.size()) {
            origin.note(
                "not used, as they hold no numbers: "
                    + Origin.list(all.stream().filter(id -> !numeric.contains(id)).toList()));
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
