package org.gfrft.io.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.io.format.JsonValues;
import org.gfrft.io.format.PickledArray;
import org.gfrft.io.format.StoredColumns;
import org.gfrft.io.hdf5.PandasFrame.Block;
import org.gfrft.io.hdf5.PandasFrame.Labels;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;

/** The two ways in which pandas stores a DataFrame in an HDF5 group: fixed, and as a table. */
final class PandasStore {
  private final HdfBackingStorage file;
  private final Group group;
  private final Origin origin;
  private final List<Labels> texts = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();

  PandasStore(HdfBackingStorage file, Group group, Origin origin) {
    this.file = file;
    this.group = group;
    this.origin = origin;
  }

  Variable variable(String name) {
    if (Hdf5Attributes.text(group, "pandas_type").equals("frame")) {
      return fixed().variable(name, origin);
    }
    return Hdf5Attributes.text(group, "table_type").matches("appendable_(multi)?frame")
        ? table().variable(name, origin)
        : new Variable.Other(name, "a pandas Series, not a frame");
  }

  private PandasFrame fixed() {
    for (int i = 0;
        group.getChildren().get("block" + i + "_values") instanceof Dataset values;
        i++) {
      // An empty block has its shape as an attribute, and a block of times has its type there.
      if (values.getAttribute("shape") != null) {
        continue;
      }
      List<List<String>> items = names("block" + i + "_items");
      PandasLabels kind =
          PandasLabels.of(Hdf5Attributes.text(values, "value_type"), attribute(values, "tz"), "");
      if (Hdf5Values.isNumeric(values.getDataType()) && kind.times().isEmpty()) {
        blocks.add(new Block(items, () -> new Hdf5Values(file, values, "", origin)));
      } else {
        addTexts(items, kind, () -> elements(values, ""));
      }
    }
    return new PandasFrame(length("axis1"), names("axis0"), levels("axis1"), texts, blocks);
  }

  /** A MultiIndex has, for each level, its distinct labels and a code for each row. */
  private List<Labels> levels(String axis) {
    if (group.getChildren().get(axis) instanceof Dataset plain) {
      return List.of(level(plain));
    }
    List<Labels> levels = new ArrayList<>();
    for (int i = 0; group.getChildren().get(axis + "_level" + i) instanceof Dataset names; i++) {
      Labels level = level(names);
      levels.add(coded(level.title(), level, group.getDatasetByPath(axis + "_label" + i), ""));
    }
    return levels;
  }

  private Labels level(Dataset labels) {
    PandasLabels kind =
        PandasLabels.of(
            Hdf5Attributes.text(labels, "kind"),
            attribute(labels, "tz"),
            attribute(labels, "freq"));
    return column(attribute(labels, "name"), kind, () -> elements(labels, ""), 0, 1);
  }

  private Labels coded(String title, Labels distinct, Dataset codes, String member) {
    return new Labels(
        title,
        distinct.areTimes(),
        StoredColumns.onDemand(
            origin,
            () -> {
              List<?> numbers = elements(codes, member);
              return row -> {
                int code = ((Number) numbers.get(row)).intValue();
                return code < 0 ? Label.of("") : distinct.cells().apply(code);
              };
            }));
  }

  private int length(String axis) {
    Node first = group.getChildren().get(axis);
    Dataset labels =
        first instanceof Dataset plain ? plain : group.getDatasetByPath(axis + "_label0");
    if (labels.getAttribute("shape") != null) {
      return 0;
    }
    return labels.isVariableLength() ? elements(labels, "").size() : labels.getDimensions()[0];
  }

  private List<List<String>> names(String axis) {
    List<Labels> levels = levels(axis);
    return IntStream.range(0, length(axis))
        .mapToObj(i -> levels.stream().map(level -> level.cells().apply(i).text()).toList())
        .toList();
  }

  private PandasFrame table() {
    Dataset table = group.getDatasetByPath("table");
    Object info = attribute(group, "info");
    List<Labels> index = new ArrayList<>();
    // The levels of a MultiIndex are stored as columns, beside an index that merely counts.
    List<?> levels = JsonValues.items(attribute(group, "levels"));
    for (CompoundDataMember member : ((CompoundDataType) table.getDataType()).getMembers()) {
      String field = member.getName();
      boolean isIndex = field.equals("index");
      PandasLabels kind =
          PandasLabels.of(
              Hdf5Attributes.text(table, isIndex ? "index_kind" : field + "_dtype"),
              JsonValues.at(info, field, "tz"),
              JsonValues.at(info, field, "freq"));
      if (isIndex) {
        Object title = JsonValues.at(info, field, "index_name");
        index.add(column(title, kind, () -> elements(table, field), 0, 1));
        continue;
      }
      List<List<String>> items = pickledNames(attribute(table, field + "_kind"));
      if (Hdf5Attributes.text(table, field + "_meta").contains("category")) {
        Dataset distinct = group.getDatasetByPath("meta/" + field + "/meta/table");
        Labels names = column("", PandasLabels.PLAIN, () -> elements(distinct, "values"), 0, 1);
        texts.add(coded(items.get(0).get(0), names, table, field));
      } else if (Hdf5Values.isNumeric(Hdf5Values.base(member.getDataType()))
          && kind.times().isEmpty()
          && !levels.contains(field)) {
        blocks.add(new Block(items, () -> new Hdf5Values(file, table, field, origin)));
      } else {
        addTexts(items, kind, () -> elements(table, field));
      }
    }
    if (!levels.isEmpty()) {
      index = texts.stream().filter(text -> levels.contains(text.title())).toList();
      texts.removeAll(index);
    }
    Object[] axis = (Object[]) JsonValues.items(attribute(group, "non_index_axes")).get(0);
    return new PandasFrame(table.getDimensions()[0], pickledNames(axis[1]), index, texts, blocks);
  }

  /** A name of several parts is a tuple. */
  private static List<List<String>> pickledNames(Object list) {
    return JsonValues.items(list).stream()
        .map(name -> name instanceof Object[] parts ? List.of(parts) : List.<Object>of(name))
        .map(parts -> parts.stream().map(PandasLabels.PLAIN::read).map(Label::text).toList())
        .toList();
  }

  private void addTexts(List<List<String>> items, PandasLabels kind, Supplier<List<?>> block) {
    for (int i = 0; i < items.size(); i++) {
      texts.add(column(items.get(i).get(0), kind, block, i, items.size()));
    }
  }

  /** Returns one column of a block that is stored row by row. */
  private Labels column(
      Object title, PandasLabels kind, Supplier<List<?>> block, int place, int width) {
    return new Labels(
        PandasLabels.PLAIN.read(title).text(),
        kind.times().isPresent(),
        StoredColumns.onDemand(
            origin,
            () -> {
              List<?> cells = block.get();
              return row ->
                  kind.read(Objects.requireNonNullElse(cells.get(row * width + place), ""));
            }));
  }

  /** Python's objects are stored as the bytes of one pickled array. */
  private List<?> elements(Dataset dataset, String member) {
    List<Object> elements = new Hdf5Values(file, dataset, member, origin).elements();
    if (!dataset.isVariableLength()) {
      return elements;
    }
    byte[] pickle = new byte[Array.getLength(elements.get(0))];
    for (int i = 0; i < pickle.length; i++) {
      pickle[i] = (byte) Array.getInt(elements.get(0), i);
    }
    return ((PickledArray) PandasLabels.unpickle(pickle, origin)).elements(origin);
  }

  private Object attribute(Node node, String name) {
    return PandasLabels.attribute(node, name, origin);
  }
}
