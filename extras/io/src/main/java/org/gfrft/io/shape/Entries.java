package org.gfrft.io.shape;

import java.util.Arrays;
import org.gfrft.api.Matrix;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** A growing list of (row, column, value): a sparse matrix, or the links of a graph. */
public final class Entries {
  /** What two entries for the same pair of nodes mean. */
  public enum Kind {
    /** Entries of a matrix: repeats add up, and an absent mirror image is zero. */
    MATRIX,
    /** Listed links: directed only if some pair appears both ways. */
    LIST,
    /** Listed links that the file declares directed. They count like any list. */
    ARCS,
    /** Listed links that the file declares undirected. */
    UNDIRECTED
  }

  private final Kind kind;
  private int[] rows = new int[256];
  private int[] columns = new int[256];
  private double[] values = new double[256];
  private int size;

  /** Starts an empty list. */
  public Entries(Kind kind) {
    this.kind = kind;
  }

  /** Adds an entry; rows and columns count from 0. */
  public void add(int row, int column, double value) {
    if (size == values.length) {
      int capacity = (int) Math.min(MemoryGuard.MAX_VALUES, 2L * size);
      rows = Arrays.copyOf(rows, capacity);
      columns = Arrays.copyOf(columns, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    rows[size] = row;
    columns[size] = column;
    values[size++] = value;
  }

  /** Moves row i to {@code rowPlaces[i]}, and the columns likewise. */
  public void renumber(int[] rowPlaces, int[] columnPlaces) {
    for (int i = 0; i < size; i++) {
      rows[i] = rowPlaces[rows[i]];
      columns[i] = columnPlaces[columns[i]];
    }
  }

  /** Returns the dense matrix of these entries. */
  public Matrix toMatrix(Origin origin, long rowCount, long columnCount) {
    MemoryGuard.requireTable(origin.name(), rowCount, columnCount);
    double[] dense = new double[(int) (rowCount * columnCount)];
    for (int i = 0; i < size; i++) {
      dense[rows[i] * (int) columnCount + columns[i]] += values[i];
    }
    return Matrix.wrap((int) rowCount, (int) columnCount, dense);
  }

  public Kind kind() {
    return kind;
  }

  public int size() {
    return size;
  }

  public int row(int entry) {
    return rows[entry];
  }

  public int column(int entry) {
    return columns[entry];
  }

  public double value(int entry) {
    return values[entry];
  }
}
