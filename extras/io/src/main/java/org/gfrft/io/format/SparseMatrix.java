package org.gfrft.io.format;

import org.gfrft.io.shape.Entries;
import org.gfrft.io.source.Origin;

/** Collects a sparse matrix from the indices in a file, none of which is trusted. */
public final class SparseMatrix {
  private final Origin origin;
  private final long rows;
  private final long columns;
  private final Entries entries = new Entries(Entries.Kind.MATRIX);

  public SparseMatrix(Origin origin, long rows, long columns) {
    this.origin = origin;
    this.rows = rows;
    this.columns = columns;
  }

  void add(double row, double column, double value) {
    if (!(row >= 0 && row < rows && column >= 0 && column < columns)) {
      throw origin.refusal("the file is damaged: an entry lies outside the matrix");
    }
    entries.add((int) row, (int) column, value);
  }

  /** Adds compressed rows or columns: line i has the entries from starts[i] to starts[i + 1]. */
  public void addCompressed(boolean byColumn, double[] starts, double[] indices, double[] values) {
    requireStarts(starts, byColumn ? columns : rows, Math.min(indices.length, values.length));
    for (int line = 0; line + 1 < starts.length; line++) {
      for (int i = (int) starts[line]; i < starts[line + 1]; i++) {
        add(byColumn ? indices[i] : line, byColumn ? line : indices[i], values[i]);
      }
    }
  }

  void requireStarts(double[] starts, long lines, long available) {
    boolean sound =
        starts.length == lines + 1 && starts[0] == 0 && starts[(int) lines] <= available;
    for (int line = 1; sound && line < starts.length; line++) {
      sound = starts[line - 1] <= starts[line];
    }
    if (!sound) {
      throw origin.refusal("the file is damaged: its sparse index does not fit its entries");
    }
  }

  public Entries entries() {
    return entries;
  }
}
