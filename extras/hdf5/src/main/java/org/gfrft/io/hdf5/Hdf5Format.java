package org.gfrft.io.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.Reference;
import io.jhdf.object.datatype.StringData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.gfrft.io.format.SparseMatrix;
import org.gfrft.io.format.Structs;
import org.gfrft.io.format.Tensors;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/** HDF5, through jHDF: pandas frames, MAT-files of version 7.3, NetCDF-4 and plain datasets. */
final class Hdf5Format {
  private static final int MAX_DEPTH = 6;
  private static final String BARE_DIMENSION = "This is a netCDF dimension but not";
  private static final Pattern MATLAB_NUMBERS = Pattern.compile("|double|single|logical|u?int\\d+");

  private final HdfFile file;
  private final Origin origin;
  private final boolean matlab;
  private final Set<Long> visited = new HashSet<>();
  private final List<NetcdfArray> arrays = new ArrayList<>();

  private Hdf5Format(HdfFile file, Origin origin, boolean matlab) {
    this.file = file;
    this.origin = origin;
    this.matlab = matlab;
  }

  static List<Variable> variables(Source source, boolean matlab) throws IOException {
    HdfFile file = new HdfFile(source.file());
    source.closeWith(file::close);
    Hdf5Format format = new Hdf5Format(file, source.origin(), matlab);
    List<Variable> variables = format.children("", file, 0);
    variables.addAll(CfConventions.variables(format.arrays, source.origin()));
    return variables;
  }

  // Links are not followed: an external one would open a file that the user did not name.
  private List<Variable> children(String prefix, Group group, int depth) {
    List<Variable> variables = new ArrayList<>();
    for (Node node : new TreeMap<>(group.getChildren()).values()) {
      if (!node.isLink() && !node.getName().startsWith("#")) {
        variables.addAll(node(prefix + node.getName(), node, depth));
      }
    }
    return variables;
  }

  private List<Variable> node(String name, Node node, int depth) {
    if (node instanceof Dataset dataset) {
      if (dataset.isCompound()) {
        return List.of(new Variable.Other(name, "complex numbers or records"));
      }
      if (matlab) {
        return matlabArray(name, dataset, depth);
      }
      // Datasets describe each other, so they become variables once all are known.
      if (!Hdf5Attributes.text(dataset, "NAME").startsWith(BARE_DIMENSION)) {
        arrays.add(array(name, dataset));
      }
    }
    return node instanceof Group group && depth < MAX_DEPTH && visited.add(group.getAddress())
        ? group(name, group, depth)
        : List.of();
  }

  private List<Variable> group(String name, Group group, int depth) {
    if (group.getAttribute("pandas_type") != null) {
      return List.of(
          new PandasStore(file.getHdfBackingStorage(), group, origin.variable(name))
              .variable(name));
    }
    if (group.getAttribute("MATLAB_sparse") != null) {
      return List.of(sparse(name, group));
    }
    return matlab
        ? Structs.withWeights(name, children(name + ".", group, depth + 1))
        : children(name + "/", group, depth + 1);
  }

  /** NetCDF-4 is HDF5 in which each dimension is a dataset, to which the variables refer. */
  private NetcdfArray array(String name, Dataset dataset) {
    DataType type = dataset.getDataType();
    boolean isDimension = Hdf5Attributes.text(dataset, "CLASS").equals("DIMENSION_SCALE");
    boolean characters =
        type instanceof StringData && type.getSize() == 1 && dataset.getDimensions().length > 1;
    List<Long> shape = shape(dataset);
    List<Long> kept = characters ? shape.subList(0, shape.size() - 1) : shape;
    List<String> axes =
        isDimension
            ? List.of(dataset.getPath())
            : Hdf5Attributes.values(dataset, "DIMENSION_LIST").stream()
                .limit(kept.size())
                .map(address -> nameAt(((Number) address).longValue(), dataset.getParent()))
                .toList();
    Supplier<Hdf5Values> values = () -> values(dataset, origin.variable(name));
    return new NetcdfArray(
        name,
        axes.size() == kept.size() ? axes : List.of(),
        kept,
        isDimension && kept.size() == 1,
        !Hdf5Values.isNumeric(type),
        type instanceof FixedPoint,
        Byte.SIZE * type.getSize(),
        attribute -> Hdf5Attributes.values(dataset, attribute),
        values::get,
        () ->
            characters
                ? values.get().spelled()
                : values.get().elements().stream().map(String::valueOf).toList());
  }

  /** A dimension belongs to a variable's own group, or to one around it. */
  private String nameAt(long address, Group group) {
    return group.getChildren().values().stream()
        .filter(node -> !node.isLink() && node.getAddress() == address)
        .map(node -> node.getPath())
        .findFirst()
        .orElseGet(
            () -> group.getPath().equals("/") ? "" + address : nameAt(address, group.getParent()));
  }

  private List<Variable> matlabArray(String name, Dataset dataset, int depth) {
    String type = Hdf5Attributes.text(dataset, "MATLAB_class");
    if (dataset.getAttribute("MATLAB_empty") != null) {
      return List.of(new Variable.Other(name, "no values"));
    }
    if (dataset.getDataType() instanceof Reference
        && depth < MAX_DEPTH
        && visited.add(dataset.getAddress())) {
      List<Object> addresses = values(dataset, origin.variable(name)).elements();
      List<Variable> parts = new ArrayList<>();
      for (int i = 0; i < Math.min(addresses.size(), Structs.MAX_ELEMENTS); i++) {
        parts.addAll(
            node(name + "/" + i, file.getNodeByAddress((Long) addresses.get(i)), depth + 1));
      }
      return List.of(Structs.array(name, "a cell array", parts));
    }
    if (!MATLAB_NUMBERS.matcher(type).matches() || !Hdf5Values.isNumeric(dataset.getDataType())) {
      return List.of(new Variable.Other(name, type.isEmpty() ? "text" : "a MATLAB " + type));
    }
    List<Long> shape = new ArrayList<>(shape(dataset));
    Collections.reverse(shape); // MATLAB stores by column, so HDF5 sees the transpose.
    return Tensors.tables(name, shape, true, () -> values(dataset, origin.variable(name)), origin);
  }

  private static List<Long> shape(Dataset dataset) {
    return Arrays.stream(dataset.getDimensionsAsLong()).boxed().toList();
  }

  private Hdf5Values values(Dataset dataset, Origin place) {
    return new Hdf5Values(file.getHdfBackingStorage(), dataset, "", place);
  }

  /** Compressed columns; the attribute gives the number of rows, and a zero matrix has only jc. */
  private Variable sparse(String name, Group group) {
    Origin place = origin.variable(name);
    Dataset starts = group.getDatasetByPath("jc");
    if (group.getChildren().get("data") instanceof Dataset data && data.isCompound()) {
      return new Variable.Other(name, "complex numbers");
    }
    long rows = Long.parseLong(Hdf5Attributes.text(group, "MATLAB_sparse"));
    long columns = starts.getSize() - 1;
    Supplier<Entries> entries =
        () -> {
          SparseMatrix matrix = new SparseMatrix(place, rows, columns);
          matrix.addCompressed(
              true, all(group, "jc", place), all(group, "ir", place), all(group, "data", place));
          return matrix.entries();
        };
    return new Variable.Sparse(name, rows, columns, List.of(), entries);
  }

  private double[] all(Group group, String name, Origin origin) {
    if (!(group.getChildren().get(name) instanceof Dataset dataset)) {
      return new double[0];
    }
    MemoryGuard.requireTable(origin.name(), dataset.getSize(), 1);
    return values(dataset, origin).next((int) dataset.getSize());
  }
}
