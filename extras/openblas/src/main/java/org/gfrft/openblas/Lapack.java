package org.gfrft.openblas;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUpper;

import java.util.Optional;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.openblas.global.openblas;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra.Svd;

/** The BLAS and LAPACK calls. */
final class Lapack {
  private static final int COLUMN_MAJOR = openblas.LAPACK_COL_MAJOR;

  /** Products go by panels this deep, so that no large operand is ever copied whole. */
  private static final int PANEL = 512;

  private Lapack() {}

  static Matrix multiply(Matrix left, Matrix right) {
    int rows = left.rows();
    int columns = right.columns();
    int depth = Math.min(PANEL, left.columns());
    try (NativeMatrix product = new NativeMatrix((long) rows * columns)) {
      try (NativeMatrix a = new NativeMatrix((long) rows * depth);
          NativeMatrix b = new NativeMatrix((long) columns * depth)) {
        for (int first = 0; first < left.columns(); first += depth) {
          int count = Math.min(depth, left.columns() - first);
          int leftStride = a.putColumns(left, first, count);
          int rightStride = b.putColumns(right.transpose(), first, count);
          openblas.cblas_dgemm(
              CblasRowMajor,
              left.isColumnMajor() ? CblasTrans : CblasNoTrans,
              right.isColumnMajor() ? CblasTrans : CblasNoTrans,
              rows,
              columns,
              count,
              1,
              a.pointer(),
              leftStride,
              b.pointer(),
              rightStride,
              first == 0 ? 0 : 1,
              product.pointer(),
              columns);
        }
      }
      return Matrix.wrap(rows, columns, product.toArray());
    }
  }

  static Matrix gram(Matrix matrix) {
    Matrix left = matrix.transpose();
    int size = left.rows();
    int depth = Math.min(PANEL, left.columns());
    try (NativeMatrix product = new NativeMatrix((long) size * size);
        NativeMatrix panel = new NativeMatrix((long) size * depth)) {
      for (int first = 0; first < left.columns(); first += depth) {
        int count = Math.min(depth, left.columns() - first);
        int stride = panel.putColumns(left, first, count);
        openblas.cblas_dsyrk(
            CblasRowMajor,
            CblasUpper,
            left.isColumnMajor() ? CblasTrans : CblasNoTrans,
            size,
            count,
            1,
            panel.pointer(),
            stride,
            first == 0 ? 0 : 1,
            product.pointer(),
            size);
      }
      return product.toSymmetric(size);
    }
  }

  /** Inverts by Cholesky, at under half the cost of LU, if A is symmetric positive definite. */
  static Optional<Matrix> definiteInverse(Matrix square) {
    int size = square.rows();
    if (!square.equals(square.transpose())) {
      return Optional.empty();
    }
    try (NativeMatrix factor = NativeMatrix.of(square)) {
      if (openblas.LAPACKE_dpotrf_work(COLUMN_MAJOR, (byte) 'L', size, factor.pointer(), size)
          != 0) {
        return Optional.empty();
      }
      require(
          "dpotri",
          openblas.LAPACKE_dpotri_work(COLUMN_MAJOR, (byte) 'L', size, factor.pointer(), size));
      return Optional.of(factor.toSymmetric(size));
    }
  }

  static Svd svd(Matrix matrix) {
    if (!matrix.isColumnMajor()) {
      Svd transposed = svd(matrix.transpose());
      return new Svd(
          /* left= */ transposed.right(), transposed.values(), /* right= */ transposed.left());
    }
    int rows = matrix.rows();
    int columns = matrix.columns();
    int rank = Math.min(rows, columns);
    Workspace.checkSvd(rows, columns);
    try (NativeMatrix input = NativeMatrix.of(matrix);
        NativeMatrix values = new NativeMatrix(rank);
        NativeMatrix left = new NativeMatrix((long) rows * rank);
        NativeMatrix right = new NativeMatrix((long) rank * columns)) {
      require(
          "dgesdd",
          openblas.LAPACKE_dgesdd(
              COLUMN_MAJOR,
              (byte) 'S',
              rows,
              columns,
              input.pointer(),
              rows,
              values.pointer(),
              left.pointer(),
              rows,
              right.pointer(),
              rank));
      return new Svd(
          left.toColumnMajor(rows, rank),
          values.toArray(),
          right.toColumnMajor(rank, columns).transpose());
    }
  }

  static Optional<Matrix> solve(Matrix square, Matrix rightSides) {
    int size = square.rows();
    int count = rightSides.columns();
    Matrix byColumns =
        rightSides.isColumnMajor()
            ? rightSides
            : Matrix.wrap(count, size, rightSides.transpose().toArray());
    try (NativeMatrix factors = NativeMatrix.of(square);
        NativeMatrix solution = NativeMatrix.of(byColumns);
        NativeMatrix pivots = new NativeMatrix(size)) {
      IntPointer swaps = new IntPointer(pivots.pointer());
      if (!factor(size, factors, swaps)) {
        return Optional.empty();
      }
      // Read by columns, a row-major matrix is its own transpose.
      byte transposed = (byte) (square.isColumnMajor() ? 'N' : 'T');
      require(
          "dgetrs",
          openblas.LAPACKE_dgetrs_work(
              COLUMN_MAJOR,
              transposed,
              size,
              count,
              factors.pointer(),
              size,
              swaps,
              solution.pointer(),
              size));
      return Optional.of(solution.toColumnMajor(size, count));
    }
  }

  static int determinantSign(Matrix square) {
    int size = square.rows();
    try (NativeMatrix factors = NativeMatrix.of(square);
        NativeMatrix pivots = new NativeMatrix(size)) {
      IntPointer swaps = new IntPointer(pivots.pointer());
      if (!factor(size, factors, swaps)) {
        return 0;
      }
      int sign = 1;
      for (int i = 0; i < size; i++) {
        boolean swapped = swaps.get(i) != i + 1;
        boolean negative = factors.pointer().get(i * (size + 1L)) < 0;
        sign *= swapped == negative ? 1 : -1;
      }
      return sign;
    }
  }

  /** Returns whether no pivot is zero. */
  private static boolean factor(int size, NativeMatrix matrix, IntPointer swaps) {
    int status =
        openblas.LAPACKE_dgetrf_work(COLUMN_MAJOR, size, size, matrix.pointer(), size, swaps);
    require("dgetrf", Math.min(0, status));
    return status == 0;
  }

  static void require(String routine, int status) {
    if (status == openblas.LAPACK_WORK_MEMORY_ERROR) {
      throw new OutOfMemoryError("OpenBLAS cannot allocate the workspace of " + routine);
    }
    if (status != 0) {
      throw new IllegalStateException("OpenBLAS's " + routine + " failed with status " + status);
    }
  }
}
