package org.gfrft.api;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dense real matrix. A table of signals has one row for each signal and one column for
 * each node, with NaN for a gap. Products and factorisations belong to {@link
 * org.gfrft.api.spi.LinearAlgebra}.
 */
public final class Matrix {
  private static final int TILE = 32;

  private final int rows;
  private final int columns;
  private final double[] data;
  private final boolean columnMajor;

  private Matrix(int rows, int columns, double[] data, boolean columnMajor) {
    this.rows = rows;
    this.columns = columns;
    this.data = data;
    this.columnMajor = columnMajor;
  }

  /** A formula for a matrix's entries. */
  @FunctionalInterface
  public interface Entries {
    /** Returns the entry in the given row and column. */
    double at(int row, int column);
  }

  /** Returns the matrix that a formula describes. */
  public static Matrix of(int rows, int columns, Entries entries) {
    double[] data = new double[Math.multiplyExact(rows, columns)];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        data[i * columns + j] = entries.at(i, j);
      }
    }
    return wrap(rows, columns, data);
  }

  /** Returns a matrix that holds a copy of the given rows, which must be equally long. */
  public static Matrix ofRows(double[]... rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    double[] data = new double[Math.multiplyExact(rows.length, columns)];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != columns) {
        throw new BadInputException(
            "row " + i + " has " + rows[i].length + " values, but row 0 has " + columns);
      }
      System.arraycopy(rows[i], 0, data, i * columns, columns);
    }
    return wrap(rows.length, columns, data);
  }

  /**
   * Returns a matrix that takes over an array of its entries, row after row, without a copy. The
   * caller must not change the array afterwards.
   */
  public static Matrix wrap(int rows, int columns, double[] rowMajor) {
    if (rows < 0 || columns < 0 || (long) rows * columns != rowMajor.length) {
      throw new IllegalArgumentException(
          rowMajor.length + " values do not fill a " + rows + "×" + columns + " matrix");
    }
    return new Matrix(rows, columns, rowMajor, false);
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns one entry; rows and columns count from 0. */
  public double get(int row, int column) {
    Objects.checkIndex(row, rows);
    Objects.checkIndex(column, columns);
    return data[columnMajor ? column * rows + row : row * columns + column];
  }

  /** Returns a copy of one row. */
  public double[] row(int row) {
    Objects.checkIndex(row, rows);
    if (!columnMajor) {
      return Arrays.copyOfRange(data, row * columns, (row + 1) * columns);
    }
    double[] values = new double[columns];
    for (int j = 0; j < columns; j++) {
      values[j] = data[j * rows + row];
    }
    return values;
  }

  /** Returns a copy of one column. */
  public double[] column(int column) {
    return transpose().row(column);
  }

  /** Returns a copy of the main diagonal. */
  public double[] diagonal() {
    double[] values = new double[Math.min(rows, columns)];
    Arrays.setAll(values, i -> get(i, i));
    return values;
  }

  /** Returns the transpose, which shares this matrix's storage. */
  public Matrix transpose() {
    return new Matrix(columns, rows, data, !columnMajor);
  }

  /** Returns the given rows, in the given order. */
  public Matrix selectRows(int... indices) {
    int count = indices.length;
    double[] picked = new double[Math.multiplyExact(count, columns)];
    for (int index : indices) {
      Objects.checkIndex(index, rows);
    }
    if (columnMajor) {
      for (int j = 0; j < columns; j++) {
        for (int i = 0; i < count; i++) {
          picked[j * count + i] = data[j * rows + indices[i]];
        }
      }
    } else {
      for (int i = 0; i < count; i++) {
        System.arraycopy(data, indices[i] * columns, picked, i * columns, columns);
      }
    }
    return new Matrix(count, columns, picked, columnMajor);
  }

  /** Returns the given columns, in the given order. */
  public Matrix selectColumns(int... indices) {
    return transpose().selectRows(indices).transpose();
  }

  /** Returns diag(factors) · this. */
  public Matrix scaleRows(double... factors) {
    requireLength(factors, rows);
    double[] scaled = new double[data.length];
    int lines = columnMajor ? columns : rows;
    int length = columnMajor ? rows : columns;
    for (int line = 0; line < lines; line++) {
      if (columnMajor) {
        scaleEach(scaled, line * length, factors);
      } else {
        scaleAll(scaled, line * length, length, factors[line]);
      }
    }
    return new Matrix(rows, columns, scaled, columnMajor);
  }

  private void scaleEach(double[] scaled, int start, double[] factors) {
    for (int i = 0; i < factors.length; i++) {
      scaled[start + i] = data[start + i] * factors[i];
    }
  }

  private void scaleAll(double[] scaled, int start, int length, double factor) {
    for (int i = start; i < start + length; i++) {
      scaled[i] = data[i] * factor;
    }
  }

  /** Returns this · diag(factors). */
  public Matrix scaleColumns(double... factors) {
    return transpose().scaleRows(factors).transpose();
  }

  /** Returns the sum with a matrix of the same shape. */
  public Matrix plus(Matrix other) {
    return plusMultiple(1, other);
  }

  /** Returns the difference from a matrix of the same shape. */
  public Matrix minus(Matrix other) {
    return plusMultiple(-1, other);
  }

  private Matrix plusMultiple(double factor, Matrix other) {
    if (rows != other.rows || columns != other.columns) {
      throw new IllegalArgumentException("cannot add a " + this + " and a " + other);
    }
    double[] sum = columnMajor ? other.transpose().toArray() : other.toArray();
    for (int i = 0; i < sum.length; i++) {
      sum[i] = data[i] + factor * sum[i];
    }
    return new Matrix(rows, columns, sum, columnMajor);
  }

  /** Returns this matrix with every entry multiplied by a factor. */
  public Matrix times(double factor) {
    double[] scaled = new double[data.length];
    scaleAll(scaled, 0, data.length, factor);
    return new Matrix(rows, columns, scaled, columnMajor);
  }

  /** Returns the product with a column vector. */
  public double[] times(double[] vector) {
    requireLength(vector, columns);
    double[] product = new double[rows];
    int lines = columnMajor ? columns : rows;
    // Four lines at a time share their loads and stores, and their sums do not wait for each other.
    int line = 0;
    for (; line + 3 < lines; line += 4) {
      if (columnMajor) {
        addFourColumns(product, vector, line);
      } else {
        dotFourRows(product, vector, line);
      }
    }
    for (; line < lines; line++) {
      if (columnMajor) {
        addMultiple(product, vector[line], line * rows);
      } else {
        product[line] = dot(vector, line * columns);
      }
    }
    return product;
  }

  private void addFourColumns(double[] sum, double[] factors, int first) {
    int a = first * rows;
    int b = a + rows;
    int c = b + rows;
    int d = c + rows;
    double fa = factors[first];
    double fb = factors[first + 1];
    double fc = factors[first + 2];
    double fd = factors[first + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (fa * data[a + i] + fb * data[b + i]) + (fc * data[c + i] + fd * data[d + i]);
    }
  }

  private void dotFourRows(double[] product, double[] vector, int first) {
    int a = first * columns;
    int b = a + columns;
    int c = b + columns;
    int d = c + columns;
    double sa = 0;
    double sb = 0;
    double sc = 0;
    double sd = 0;
    for (int i = 0; i < vector.length; i++) {
      sa += data[a + i] * vector[i];
      sb += data[b + i] * vector[i];
      sc += data[c + i] * vector[i];
      sd += data[d + i] * vector[i];
    }
    product[first] = sa;
    product[first + 1] = sb;
    product[first + 2] = sc;
    product[first + 3] = sd;
  }

  private void addMultiple(double[] sum, double factor, int start) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * data[start + i];
    }
  }

  private double dot(double[] vector, int start) {
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      sum += data[start + i] * vector[i];
    }
    return sum;
  }

  /** Returns whether no entry is NaN or infinite. */
  public boolean isFinite() {
    // Zero times an entry is NaN unless the entry is finite. Without a branch for each entry, this
    // is quick before the JIT has optimised it, and every large matrix is checked.
    double sum = 0;
    int i = 0;
    for (; i + 3 < data.length; i += 4) {
      sum += (0 * data[i] + 0 * data[i + 1]) + (0 * data[i + 2] + 0 * data[i + 3]);
    }
    for (; i < data.length; i++) {
      sum += 0 * data[i];
    }
    return sum == 0;
  }

  /** Returns a copy of the entries, row after row. */
  public double[] toArray() {
    if (!columnMajor) {
      return data.clone();
    }
    double[] copy = new double[data.length];
    for (int first = 0; first < columns; first += TILE) {
      int end = Math.min(columns, first + TILE);
      for (int i = 0; i < rows; i++) {
        gather(copy, i, first, end);
      }
    }
    return copy;
  }

  private void gather(double[] rowMajor, int row, int first, int end) {
    for (int j = first; j < end; j++) {
      rowMajor[row * columns + j] = data[j * rows + row];
    }
  }

  /** Returns a read-only view of the storage, in the order that {@link #isColumnMajor} tells. */
  public DoubleBuffer storage() {
    return DoubleBuffer.wrap(data).asReadOnlyBuffer();
  }

  /** Returns whether {@link #storage} runs column after column, not row after row. */
  public boolean isColumnMajor() {
    return columnMajor;
  }

  private void requireLength(double[] vector, int length) {
    if (vector.length != length) {
      throw new IllegalArgumentException(
          "a " + this + " needs " + length + " values here, not " + vector.length);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that
        && rows == that.rows
        && columns == that.columns
        && Arrays.equals(toArray(), that.toArray());
  }

  @Override
  public int hashCode() {
    return 31 * rows + Arrays.hashCode(toArray());
  }

  @Override
  public String toString() {
    return rows + "×" + columns + " matrix";
  }
}
