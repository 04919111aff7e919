package org.gfrft.core.fill.time;

import java.util.BitSet;
import org.gfrft.api.Matrix;

/** A set of the cells of some series. */
@FunctionalInterface
public interface Cells {
  boolean has(int sensor, int step);

  /** Returns the series with gaps in these cells. */
  default Matrix removedFrom(Matrix series) {
    return Matrix.of(
        series.rows(), series.columns(), (i, t) -> has(i, t) ? Double.NaN : series.get(i, t));
  }

  /** Returns the cells of the gaps that span more than so many usual intervals. */
  static Cells inGapsLongerThan(int most, Matrix series, double[] times) {
    int steps = series.columns();
    BitSet cells = new BitSet();
    for (int sensor = 0; most < Integer.MAX_VALUE && sensor < series.rows(); sensor++) {
      for (Gap gap : Gap.all(sensor, series.row(sensor))) {
        if (Math.rint(times[gap.end() - 1] - times[gap.start()]) >= most) {
          cells.set(sensor * steps + gap.start(), sensor * steps + gap.end());
        }
      }
    }
    return (sensor, step) -> cells.get(sensor * steps + step);
  }
}
