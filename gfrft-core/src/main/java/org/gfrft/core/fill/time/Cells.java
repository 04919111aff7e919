package org.gfrft.core.fill.time;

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
}
