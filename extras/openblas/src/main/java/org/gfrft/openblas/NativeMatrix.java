package org.gfrft.openblas;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.gfrft.api.Matrix;

/**
 * Doubles outside the heap, freed on close. They come straight from malloc: JavaCPP's own allocator
 * takes a lock, and asks for a garbage collection whenever the process outgrows the heap.
 */
final class NativeMatrix implements AutoCloseable {
  /** A byte buffer spans at most 2 GiB, so copies go through windows of this many doubles. */
  private static final int WINDOW = 1 << 27;

  private final Pointer memory;
  private final int length;

  NativeMatrix(long length) {
    this.length = Math.toIntExact(length);
    Pointer allocated = Pointer.malloc(Math.max(1, length) * Double.BYTES);
    if (allocated == null || allocated.isNull()) {
      throw new OutOfMemoryError(
          "cannot allocate " + length * Double.BYTES + " bytes for OpenBLAS");
    }
    memory = allocated;
  }

  /** Copies a matrix in the order of its storage. */
  static NativeMatrix of(Matrix matrix) {
    NativeMatrix copy = new NativeMatrix((long) matrix.rows() * matrix.columns());
    copy.put(0, matrix.storage(), 0, copy.length);
    return copy;
  }

  DoublePointer pointer() {
    return new DoublePointer(memory);
  }

  /**
   * Copies some columns of a matrix, keeping the order of its storage.
   *
   * @return the distance between the copy's rows, or between its columns if it is column-major
   */
  int putColumns(Matrix matrix, int first, int count) {
    DoubleBuffer source = matrix.storage();
    if (matrix.isColumnMajor() || count == matrix.columns()) {
      put(0, source, first * matrix.rows(), count * matrix.rows());
      return matrix.isColumnMajor() ? matrix.rows() : count;
    }
    DoubleBuffer target = window(0, count * matrix.rows());
    for (int row = 0; row < matrix.rows(); row++) {
      target.put(row * count, source, row * matrix.columns() + first, count);
    }
    return count;
  }

  private void put(int start, DoubleBuffer source, int from, int count) {
    for (long done = 0; done < count; done += WINDOW) {
      int part = (int) Math.min(WINDOW, count - done);
      window(start + done, part).put(0, source, (int) (from + done), part);
    }
  }

  double[] toArray() {
    double[] values = new double[length];
    for (long done = 0; done < length; done += WINDOW) {
      int part = (int) Math.min(WINDOW, length - done);
      window(done, part).get(values, (int) done, part);
    }
    return values;
  }

  /** Reads the entries as LAPACK left them, column after column. */
  Matrix toColumnMajor(int rows, int columns) {
    return Matrix.wrap(/* rows= */ columns, /* columns= */ rows, toArray()).transpose();
  }

  /** Reads a symmetric matrix of which only the lower triangle, by columns, is written. */
  Matrix toSymmetric(int size) {
    double[] entries = toArray();
    for (int line = 1; line < size; line++) {
      mirror(entries, size, line);
    }
    return Matrix.wrap(size, size, entries);
  }

  private static void mirror(double[] entries, int size, int line) {
    for (int i = 0; i < line; i++) {
      entries[line * size + i] = entries[i * size + line];
    }
  }

  private DoubleBuffer window(long start, int count) {
    return pointer().capacity(start + count).position(start).limit(start + count).asBuffer();
  }

  @Override
  public void close() {
    Pointer.free(memory);
  }
}
