package org.gfrft.io.format;

import java.util.List;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;

/** An .npz file: NumPy's named arrays, or one of SciPy's sparse matrices. */
final class NpzFormat {
  private NpzFormat() {}

  static List<Variable> variables(NpzArchive archive, Origin origin) {
    List<String> names = archive.names();
    if (names.isEmpty()) {
      throw origin.refusal("this is " + foreign(archive.files()));
    }
    if (!names.containsAll(List.of("format", "shape", "data"))) {
      return names.stream().flatMap(name -> archive.variables(name).stream()).toList();
    }
    if (archive.variables("data").get(0) instanceof Variable.Other other
        && other.content().contains("complex")) {
      return List.of(new Variable.Other("", other.content()));
    }
    double[] shape = archive.vector("shape");
    if (shape.length != 2 || !(shape[0] >= 0 && shape[1] >= 0)) {
      throw origin.refusal("the sparse array is not a matrix");
    }
    long rows = (long) shape[0];
    long columns = (long) shape[1];
    return List.of(
        new Variable.Sparse(
            "",
            rows,
            columns,
            List.of(),
            () -> Decoding.of(origin, () -> entries(archive, origin, rows, columns))));
  }

  /** Names a zip archive that holds no arrays by the files in it. */
  private static String foreign(List<String> files) {
    if (files.stream().anyMatch(file -> file.endsWith("/data.pkl"))) {
      return "a PyTorch file; save its tensors with numpy.savez";
    }
    if (files.containsAll(List.of("mimetype", "content.xml"))) {
      return "an OpenDocument file; save it as .xlsx";
    }
    return "a zip archive of " + Origin.list(files) + ", neither .npz nor .xlsx; unpack it first";
  }

  private static Entries entries(NpzArchive archive, Origin origin, long rows, long columns) {
    SparseMatrix matrix = new SparseMatrix(origin, rows, columns);
    double[] data = archive.vector("data");
    String format = archive.text("format");
    switch (format) {
      case "csr", "csc" ->
          matrix.addCompressed(
              format.equals("csc"), archive.vector("indptr"), archive.vector("indices"), data);
      case "coo" -> {
        boolean stacked = archive.names().contains("coords");
        double[] i = stacked ? archive.matrix("coords").row(0) : archive.vector("row");
        double[] j = stacked ? archive.matrix("coords").row(1) : archive.vector("col");
        for (int k = 0; k < Math.max(data.length, i.length); k++) {
          matrix.add(i[k], j[k], data[k]);
        }
      }
      case "dia" -> {
        double[] offsets = archive.vector("offsets");
        for (int k = 0; k < data.length; k++) {
          int column = k % (data.length / offsets.length);
          double row = column - offsets[k / (data.length / offsets.length)];
          if (data[k] != 0 && row >= 0 && row < rows && column < columns) {
            matrix.add(row, column, data[k]);
          }
        }
      }
      case "bsr" -> addBlocks(matrix, archive, data, rows);
      default -> throw origin.refusal("unknown sparse format " + Origin.quote(format));
    }
    return matrix.entries();
  }

  private static void addBlocks(SparseMatrix matrix, NpzArchive archive, double[] data, long rows) {
    int height = archive.shape("data").get(1).intValue();
    int width = archive.shape("data").get(2).intValue();
    double[] starts = archive.vector("indptr");
    double[] indices = archive.vector("indices");
    matrix.requireStarts(starts, rows / height, indices.length);
    for (int line = 0; line + 1 < starts.length; line++) {
      for (int block = (int) starts[line]; block < starts[line + 1]; block++) {
        for (int k = 0; k < height * width; k++) {
          int row = line * height + k / width;
          double value = data[block * height * width + k];
          if (value != 0) {
            matrix.add(row, indices[block] * width + k % width, value);
          }
        }
      }
    }
  }
}
