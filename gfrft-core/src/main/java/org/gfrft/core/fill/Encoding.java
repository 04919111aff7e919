package org.gfrft.core.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.sensor.Angles;
import org.gfrft.core.fill.sensor.Counters;
import org.gfrft.core.fill.sensor.Sensors;

/** The tables that one filler is given in place of the readings, and the way back from them. */
public final class Encoding {
  /** The name of the filler that does what one would do without a model. */
  public static final String INTERPOLATION = "interpolation";

  private final Configured<Filler> filler;
  private final Sensors sensors;
  private final boolean increments;

  public Encoding(Configured<Filler> filler, Sensors sensors) {
    this.filler = filler;
    this.sensors = sensors;
    // A straight line between a counter's readings is right as it is, and so stays the yardstick.
    increments = !filler.equals(Means.CONFIGURED) && !filler.plugin().name().equals(INTERPOLATION);
  }

  /** Returns one table, or two for angles. */
  public List<Matrix> tables(Matrix series) {
    Matrix modelled = increments ? Counters.increments(series, sensors) : series;
    return Angles.tables(modelled.transpose(), sensors.quantity());
  }

  /**
   * Returns the filler's checked estimates of some series.
   *
   * @param call gives its estimates of the table that has some place among the {@link #tables}
   */
  public Estimates estimate(
      Matrix series, double[] times, BiFunction<Integer, Matrix, Estimates> call) {
    List<Estimates> parts = new ArrayList<>();
    for (Matrix table : tables(series)) {
      parts.add(filler.call(() -> asSeries(call.apply(parts.size(), table), table)));
    }
    Estimates joined = Angles.join(parts, sensors.quantity());
    return increments ? Counters.totals(series, times, joined, sensors) : joined;
  }

  private static Estimates asSeries(Estimates estimates, Matrix table) {
    for (Matrix part : List.of(estimates.values(), estimates.deviations())) {
      if (part.rows() != table.rows() || part.columns() != table.columns()) {
        throw new IllegalStateException("it returned a " + part + " for a " + table);
      }
    }
    for (int sensor = 0; sensor < table.columns(); sensor++) {
      for (int row = 0; row < table.rows(); row++) {
        if (Double.isNaN(table.get(row, sensor))) {
          requireUsable(estimates, row, sensor);
        }
      }
    }
    return new Estimates(estimates.values().transpose(), estimates.deviations().transpose());
  }

  private static void requireUsable(Estimates estimates, int row, int sensor) {
    double value = estimates.values().get(row, sensor);
    double deviation = estimates.deviations().get(row, sensor);
    if (!Double.isNaN(value)
        && !(Double.isFinite(value) && Double.isFinite(deviation) && deviation >= 0)) {
      throw new IllegalStateException(
          "its estimate at row " + row + ", column " + sensor + " is " + value + " ± " + deviation);
    }
  }
}
