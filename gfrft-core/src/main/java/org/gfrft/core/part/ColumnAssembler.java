package org.gfrft.core.part;

import org.gfrft.api.Matrix;

/** A table that is put together from some of its columns at a time. The rest is zero. */
public final class ColumnAssembler {
  private final int rows;
  private final int columns;
  private final double[] entries;

  public ColumnAssembler(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    entries = new double[Math.multiplyExact(rows, columns)];
  }

  public void putColumns(int[] places, Matrix piece) {
    for (int row = 0; row < rows; row++) {
      double[] values = piece.row(row);
      for (int j = 0; j < places.length; j++) {
        entries[row * columns + places[j]] = values[j];
      }
    }
  }

  /** Returns the table, after which nothing more may be put in. */
  public Matrix toMatrix() {
    return Matrix.wrap(rows, columns, entries);
  }
}
