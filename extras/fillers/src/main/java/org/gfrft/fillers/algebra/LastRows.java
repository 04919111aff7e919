package org.gfrft.fillers.algebra;

import java.util.Arrays;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;

/** For a filler that estimates only the last rows of a window. */
public final class LastRows {
  private LastRows() {}

  /** Returns their estimates under as many rows of NaN as make a window's height. */
  public static Estimates padded(Estimates last, int rows) {
    return rows == last.values().rows()
        ? last
        : new Estimates(padded(last.values(), rows), padded(last.deviations(), rows));
  }

  private static Matrix padded(Matrix last, int rows) {
    double[] own = last.toArray();
    double[] all = new double[rows * last.columns()];
    Arrays.fill(all, Double.NaN);
    System.arraycopy(own, 0, all, all.length - own.length, own.length);
    return Matrix.wrap(rows, last.columns(), all);
  }
}
