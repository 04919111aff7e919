package org.gfrft.core.fill;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.fill.blend.BlendedEstimate;
import org.gfrft.core.fill.sensor.Sensors;
import org.gfrft.core.fill.time.Cells;
import org.gfrft.core.fill.time.Timeline;

/**
 * A table's rows on the steps of a timeline, and the way back from filled steps to its cells.
 *
 * @param rows as they were given
 * @param trusted the rows without their wild readings
 */
public record SteppedTable(
    Matrix rows, Matrix trusted, Timeline timeline, Sensors sensors, LinearAlgebra algebra) {
  /**
   * Returns the rows {@code from} to {@code to} − 1, with their readings and with estimates from
   * some filled series.
   */
  public Estimates filledRows(Estimates series, int from, int to, Cells leftEmpty) {
    int width = rows.columns();
    double[] values = new double[(to - from) * width];
    double[] deviations = new double[values.length];
    boolean sharesSteps = timeline.sharesSteps();
    Supplier<BetweenSteps> between = Suppliers.memoize(() -> new BetweenSteps(this, series));
    for (int i = 0; i < width; i++) {
      for (int row = from, cell = i; row < to; row++, cell += width) {
        values[cell] = rows.get(row, i);
        if (Double.isNaN(values[cell])) {
          int step = timeline.stepOf(row);
          BlendedEstimate estimate =
              new BlendedEstimate(series.values().get(i, step), series.deviations().get(i, step));
          if (leftEmpty.has(i, step) || Double.isNaN(estimate.value())) {
            estimate = new BlendedEstimate(Double.NaN, Double.NaN);
          } else if (sharesSteps) {
            estimate = between.get().at(row, i);
          }
          values[cell] = estimate.value();
          deviations[cell] = estimate.deviation();
        }
      }
    }
    return new Estimates(
        Matrix.wrap(to - from, width, values), Matrix.wrap(to - from, width, deviations));
  }
}
