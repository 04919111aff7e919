package org.gfrft.io.format;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/** HDF5, through jHDF: pandas frames, MAT-files of version 7.3, and plain datasets. */
final class Hdf5Format {
  private static final int MAX_DEPTH = 6;
  private static final Pattern MATLAB_NUMBERS = Pattern.compile("|double|single|logical|u?int\\d+");

  private final Origin origin;
  private final boolean matlab;
  private final Set<Long> visited = new HashSet<>();

  private Hdf5Format(Origin origin, boolean matlab) {
    this.origin = origin;
    this.matlab = matlab;
  }

  static List<Variable> variables(Source source, boolean matlab) {
    return Decoding.of(
        source.origin(),
        () -> {
          HdfFile file = new HdfFile(source.file());
          source.closeWith(file::close);
          return new Hdf5Format(source.origin(), matlab).children("", file, 0);
        });
  }

  // Links are not followed: an external one would open a file that the user did not name.
  private List<Variable> children(String prefix, Group group, int depth) {
    List<Variable> variables = new ArrayList<>();
    for (Node node : new TreeMap<>(group.getChildren()).values()) {
      if (node.isLink() || node.getName().startsWith("#")) {
        continue;
      }
      String name = prefix + node.getName();
      if (node instanceof Dataset dataset) {
        variables.addAll(dataset(name, dataset));
      } else if (node instanceof Group inner
          && depth < MAX_DEPTH
          && visited.add(inner.getAddress())) {
        variables.addAll(group(name, inner, depth));
      }
    }
    return variables;
  }

  private List<Variable> group(String name, Group group, int depth) {
    if (group.getAttribute("pandas_type") != null) {
      return List.of(PandasFrame.variable(name, group, origin.variable(name)));
    }
    if (group.getAttribute("MATLAB_sparse") != null) {
      return List.of(sparse(name, group));
    }
    return matlab
        ? Structs.withWeights(name, children(name + ".", group, depth + 1))
        : children(name + "/", group, depth + 1);
  }

  private List<Variable> dataset(String name, Dataset dataset) {
    String type = Hdf5Values.attribute(dataset, "MATLAB_class");
    if (dataset.isCompound()) {
      return List.of(new Variable.Other(name, "complex numbers or records"));
    }
    if (!MATLAB_NUMBERS.matcher(type).matches() || !Hdf5Values.isNumeric(dataset.getDataType())) {
      return List.of(new Variable.Other(name, type.isEmpty() ? "text" : "a MATLAB " + type));
    }
    if (dataset.getAttribute("MATLAB_empty") != null) {
      return List.of(new Variable.Other(name, "no values"));
    }
    List<Long> shape =
        new ArrayList<>(Arrays.stream(dataset.getDimensionsAsLong()).boxed().toList());
    if (matlab) {
      Collections.reverse(shape); // MATLAB stores by column, so HDF5 sees the transpose.
    }
    return Tensors.tables(
        name, shape, matlab, () -> new Hdf5Values(dataset, "", origin.variable(name)), origin);
  }

  /** Compressed columns; the attribute gives the number of rows, and a zero matrix has only jc. */
  private Variable sparse(String name, Group group) {
    Origin place = origin.variable(name);
    Dataset starts = group.getDatasetByPath("jc");
    if (group.getChildren().get("data") instanceof Dataset data && data.isCompound()) {
      return new Variable.Other(name, "complex numbers");
    }
    long rows = Long.parseLong(Hdf5Values.attribute(group, "MATLAB_sparse"));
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

  private static double[] all(Group group, String name, Origin origin) {
    if (!(group.getChildren().get(name) instanceof Dataset dataset)) {
      return new double[0];
    }
    MemoryGuard.requireTable(origin.name(), dataset.getSize(), 1);
    return new Hdf5Values(dataset, "", origin).next((int) dataset.getSize());
  }
}
