package org.gfrft.openblas;

import org.gfrft.api.BadInputException;

/** LAPACK counts its workspace in an int, and corrupts memory where that overflows. */
final class Workspace {
  private Workspace() {}

  /** Returns the doubles that dstedc needs. */
  static int ofEigen(int size) {
    return checked("eigendecomposition", size, size, 1 + 4L * size + (long) size * size);
  }

  /** dgesdd needs three squares of the shorter side, and a fourth to reduce an oblong first. */
  static void checkSvd(int rows, int columns) {
    long shorter = Math.min(rows, columns);
    int squares = Math.max(rows, columns) >= 11 * shorter / 6 ? 4 : 3;
    long doubles = squares * shorter * shorter + 7 * shorter;
    checked("singular value decomposition", rows, columns, doubles);
  }

  private static int checked(String job, int rows, int columns, long doubles) {
    if (doubles > Integer.MAX_VALUE) {
      throw new BadInputException(
          "the %s of a %s×%s matrix is beyond LAPACK's 32-bit workspace: cut the graph into tiles"
              .formatted(job, rows, columns));
    }
    return (int) doubles;
  }
}
