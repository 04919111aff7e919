package org.gfrft.core.fill;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.sensor.ValueRange;
import org.gfrft.core.fill.sensor.Variogram;
import org.gfrft.core.fill.time.Cells;
import org.gfrft.core.fill.time.Timeline;

/**
 * A table's rows on the steps of a timeline, and the way back from filled steps to its cells.
 *
 * @param rows as they were given
 * @param trusted the rows without their wild readings
 */
public record SteppedTable(Matrix rows, Matrix trusted, Timeline timeline, ValueRange quantity) {
  /** A reading or an estimate, at its own time. */
  private record Knot(double time, double value, double deviation) {}

  /**
   * Returns the rows {@code from} to {@code to} − 1, with their readings and with estimates from
   * some filled series.
   */
  public Estimates filledRows(Estimates series, int from, int to, Cells leftEmpty) {
    int width = rows.columns();
    double[] values = new double[(to - from) * width];
    double[] deviations = new double[values.length];
    boolean sharesSteps = timeline.sharesSteps();
    for (int i = 0; i < width; i++) {
      double[] ownValues = series.values().row(i);
      double[] ownDeviations = series.deviations().row(i);
      IntFunction<Knot> estimate =
          sharesSteps
              ? between(i, ownValues, ownDeviations)
              : row -> atStep(timeline.stepOf(row), ownValues, ownDeviations);
      for (int row = from, cell = i; row < to; row++, cell += width) {
        values[cell] = rows.get(row, i);
        if (Double.isNaN(values[cell])) {
          Knot knot = estimate.apply(row);
          boolean empty = leftEmpty.has(i, timeline.stepOf(row)) || Double.isNaN(knot.value);
          values[cell] = empty ? Double.NaN : knot.value;
          deviations[cell] = empty ? Double.NaN : knot.deviation;
        }
      }
    }
    return new Estimates(
        Matrix.wrap(to - from, width, values), Matrix.wrap(to - from, width, deviations));
  }

  private Knot atStep(int step, double[] values, double[] deviations) {
    return new Knot(timeline.timeOfStep(step), values[step], deviations[step]);
  }

  /**
   * Where rows share a step, a gap lies on the line between the sensor's readings around its own
   * time. A step without a reading gives its estimate instead.
   */
  private IntFunction<Knot> between(int sensor, double[] values, double[] deviations) {
    TreeMap<Double, Knot> knots = new TreeMap<>();
    BitSet read = new BitSet();
    for (int row = 0; row < rows.rows(); row++) {
      if (!Double.isNaN(trusted.get(row, sensor))) {
        knots.put(
            timeline.timeOf(row), new Knot(timeline.timeOf(row), trusted.get(row, sensor), 0));
        read.set(timeline.stepOf(row));
      }
    }
    for (int step = 0; step < values.length; step++) {
      if (!read.get(step) && !Double.isNaN(values[step])) {
        knots.put(timeline.timeOfStep(step), atStep(step, values, deviations));
      }
    }
    Variogram variogram = Variogram.of(values, 1, quantity);
    return row -> {
      int step = timeline.stepOf(row);
      double time = timeline.timeOf(row);
      Map.Entry<Double, Knot> before = knots.floorEntry(time);
      Map.Entry<Double, Knot> after = knots.ceilingEntry(time);
      Knot own = atStep(step, values, deviations);
      return Double.isNaN(own.value)
          ? own
          : onLine(
              before == null ? own : before.getValue(),
              after == null ? own : after.getValue(),
              time,
              variogram);
    };
  }

  private Knot onLine(Knot before, Knot after, double time, Variogram variogram) {
    if (before.time == time) {
      return before;
    }
    double span = after.time - before.time;
    double share = span > 0 ? Math.max(0, Math.min(1, (time - before.time) / span)) : 0;
    double value = before.value + share * quantity.difference(after.value, before.value);
    double own = variogram.deviation(Math.abs(time - before.time), Math.abs(after.time - time));
    return new Knot(
        time,
        quantity.isAngle() ? quantity.possible(value) : value,
        Math.hypot(
            before.deviation + share * (after.deviation - before.deviation),
            Double.isNaN(own) ? 0 : own));
  }
}
