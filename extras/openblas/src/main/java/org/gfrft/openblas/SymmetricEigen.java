package org.gfrft.openblas;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUpper;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.openblas.global.openblas;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra.Eigen;

/**
 * The three steps of LAPACK's dsyevd: reflect A to a tridiagonal matrix, decompose that by divide
 * and conquer, and reflect the eigenvectors back. Taken singly they need no workspace beyond N²,
 * where dsyevd's 2N² overflows an int from 32,767 rows, and the last can use wider blocks.
 */
final class SymmetricEigen {
  private static final int REDUCTION_BLOCK = 16;

  private final int size;
  private final NativeMatrix reflectors;
  private final NativeMatrix strengths;
  private final NativeMatrix vectors;

  private SymmetricEigen(
      int size, NativeMatrix reflectors, NativeMatrix strengths, NativeMatrix vectors) {
    this.size = size;
    this.reflectors = reflectors;
    this.strengths = strengths;
    this.vectors = vectors;
  }

  static Eigen of(Matrix symmetric) {
    int size = symmetric.rows();
    int workspace = Workspace.ofEigen(size);
    double[] values;
    try (NativeMatrix vectors = new NativeMatrix((long) size * size)) {
      try (NativeMatrix reflectors = NativeMatrix.of(symmetric);
          NativeMatrix strengths = new NativeMatrix(size)) {
        SymmetricEigen steps = new SymmetricEigen(size, reflectors, strengths, vectors);
        values = steps.decomposeTridiagonal(workspace);
        steps.reflectBack();
      }
      return new Eigen(values, vectors.toColumnMajor(size, size));
    }
  }

  private double[] decomposeTridiagonal(int workspace) {
    double scale = scaleIntoRange();
    int indexCount = 3 + 5 * size;
    try (NativeMatrix diagonal = new NativeMatrix(size);
        NativeMatrix offDiagonal = new NativeMatrix(size);
        NativeMatrix work = new NativeMatrix(workspace);
        NativeMatrix indices = new NativeMatrix(indexCount)) {
      Lapack.require(
          "dsytrd",
          openblas.LAPACKE_dsytrd_work(
              LAPACK_COL_MAJOR,
              (byte) 'L',
              size,
              reflectors.pointer(),
              size,
              diagonal.pointer(),
              offDiagonal.pointer(),
              strengths.pointer(),
              work.pointer(),
              Math.min(workspace, REDUCTION_BLOCK * size)));
      Lapack.require(
          "dstedc",
          openblas.LAPACKE_dstedc_work(
              LAPACK_COL_MAJOR,
              (byte) 'I',
              size,
              diagonal.pointer(),
              offDiagonal.pointer(),
              vectors.pointer(),
              size,
              work.pointer(),
              workspace,
              new IntPointer(indices.pointer()),
              indexCount));
      openblas.cblas_dscal(size, scale, diagonal.pointer(), 1);
      return diagonal.toArray();
    }
  }

  /** Divides A by a power of two, which it returns, where its squares would leave the range. */
  private double scaleIntoRange() {
    DoublePointer entries = reflectors.pointer();
    int exponent = Math.getExponent(entries.get(openblas.cblas_idamax(size * size, entries, 1)));
    if (Math.abs(exponent) < Double.MAX_EXPONENT / 4) {
      return 1;
    }
    openblas.cblas_dscal(size * size, Math.scalb(1.0, -exponent), entries, 1);
    return Math.scalb(1.0, exponent);
  }

  /** Applies the reflections from the last to the first, a block at a time as I − VTVᵀ. */
  private void reflectBack() {
    int block = size < 512 ? 32 : 128;
    try (NativeMatrix triangle = new NativeMatrix((long) block * block);
        NativeMatrix overlaps = new NativeMatrix((long) block * size)) {
      for (int first = Math.floorDiv(size - 2, block) * block; first >= 0; first -= block) {
        int rows = size - 1 - first;
        int count = Math.min(block, rows);
        DoublePointer v = reflectors.pointer().position((long) first * size + first + 1);
        DoublePointer z = vectors.pointer().position(first + 1L);
        DoublePointer t = triangle.pointer();
        DoublePointer w = overlaps.pointer();
        DoublePointer tau = strengths.pointer().position(first);
        // dsytrd leaves out the ones and zeros at the top of V.
        openblas.LAPACKE_dlaset_work(LAPACK_COL_MAJOR, (byte) 'U', count, count, 0, 1, v, size);
        openblas.LAPACKE_dlarft_work(
            LAPACK_COL_MAJOR, (byte) 'F', (byte) 'C', rows, count, v, size, tau, t, count);
        openblas.cblas_dgemm(
            CblasColMajor,
            CblasTrans,
            CblasNoTrans,
            count,
            size,
            rows,
            1,
            v,
            size,
            z,
            size,
            0,
            w,
            count);
        openblas.cblas_dtrmm(
            CblasColMajor,
            CblasLeft,
            CblasUpper,
            CblasNoTrans,
            CblasNonUnit,
            count,
            size,
            1,
            t,
            count,
            w,
            count);
        openblas.cblas_dgemm(
            CblasColMajor,
            CblasNoTrans,
            CblasNoTrans,
            rows,
            size,
            count,
            -1,
            v,
            size,
            w,
            count,
            1,
            z,
            size);
      }
    }
  }
}
