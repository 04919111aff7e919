package org.gfrft.core.fill.sensor;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;

/** Lets any filler estimate angles: it fills their cosines and their sines, as two tables. */
public final class Angles {
  /** The deviation of an angle that is spread evenly round the circle, in radians. */
  private static final double UNKNOWN = Math.PI / Math.sqrt(3);

  private Angles() {}

  /** Returns the tables for a filler: the cosines and the sines of angles, else the readings. */
  public static List<Matrix> tables(Matrix readings, ValueRange quantity) {
    if (!quantity.isAngle()) {
      return List.of(readings);
    }
    double unit = 2 * Math.PI / quantity.turn();
    return Stream.<DoubleUnaryOperator>of(Math::cos, Math::sin)
        .map(
            f ->
                Matrix.of(
                    readings.rows(),
                    readings.columns(),
                    (i, j) -> f.applyAsDouble(unit * readings.get(i, j))))
        .toList();
  }

  /** Undoes {@link #tables}. Only errors across the direction of (cosine, sine) turn it. */
  public static Estimates join(List<Estimates> tables, ValueRange quantity) {
    if (!quantity.isAngle()) {
      return tables.get(0);
    }
    Matrix x = tables.get(0).values();
    Matrix y = tables.get(1).values();
    double unit = quantity.turn() / (2 * Math.PI);
    Matrix.Entries deviation =
        (i, j) -> {
          double across =
              Math.hypot(
                  y.get(i, j) * tables.get(0).deviations().get(i, j),
                  x.get(i, j) * tables.get(1).deviations().get(i, j));
          double squaredRadius = x.get(i, j) * x.get(i, j) + y.get(i, j) * y.get(i, j);
          return unit * (across < UNKNOWN * squaredRadius ? across / squaredRadius : UNKNOWN);
        };
    return new Estimates(
        Matrix.of(x.rows(), x.columns(), (i, j) -> unit * Math.atan2(y.get(i, j), x.get(i, j))),
        Matrix.of(x.rows(), x.columns(), deviation));
  }
}
