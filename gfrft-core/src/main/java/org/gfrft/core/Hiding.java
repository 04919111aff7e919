package org.gfrft.core;

import java.util.Locale;
import java.util.SplittableRandom;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.check.Masks;

/**
 * A pattern in which to hide readings, for a {@link FillerComparison}. It prints in lower case.
 * Runs are at most a quarter of the table long.
 *
 * @since 1.1
 */
public enum Hiding {
  /** Single readings. */
  CELLS,
  /** Runs of 12 to 48 rows at one sensor. */
  BLOCKS,
  /** Runs of 3 to 12 rows at all sensors at once. */
  OUTAGES,
  /** All readings of some sensors. */
  SENSORS;

  /** Returns a table in time order with a share of its readings hidden. */
  Matrix apply(Matrix table, double rate, long seed) {
    double[] values = table.toArray();
    Masks.Hider hider =
        (sensor, row) -> {
          int cell = row * table.columns() + sensor;
          boolean read = !Double.isNaN(values[cell]);
          values[cell] = Double.NaN;
          return read;
        };
    SplittableRandom random = new SplittableRandom(seed);
    Matrix series = table.transpose();
    switch (this) {
      case CELLS -> Masks.runs(series, rate, 1, 1, false, random, hider);
      case BLOCKS -> Masks.runs(series, rate, 12, 48, false, random, hider);
      case OUTAGES -> Masks.runs(series, rate, 3, 12, true, random, hider);
      case SENSORS -> Masks.sensors(series, rate, random, hider);
    }
    return Matrix.wrap(table.rows(), table.columns(), values);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
