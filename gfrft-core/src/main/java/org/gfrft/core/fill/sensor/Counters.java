package org.gfrft.core.fill.sensor;

import java.util.Arrays;
import java.util.List;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.time.Gap;

/**
 * Lets any filler estimate a count that never falls, such as a meter's. Its level never comes
 * again, but its increments do: they follow the time of day and the other sensors.
 */
public final class Counters {
  private Counters() {}

  /** Returns the series with each counter's increments in its place. A reset is a gap. */
  public static Matrix increments(Matrix series, Sensors sensors) {
    if (!any(sensors)) {
      return series;
    }
    return Matrix.of(
        series.rows(),
        series.columns(),
        (i, t) -> {
          int direction = sensors.get(i).direction();
          if (direction == 0) {
            return series.get(i, t);
          }
          double increment = t == 0 ? -1 : direction * (series.get(i, t) - series.get(i, t - 1));
          return increment >= 0 ? increment : Double.NaN;
        });
  }

  public static boolean any(Sensors sensors) {
    return sensors.each().stream().anyMatch(sensor -> sensor.direction() != 0);
  }

  /**
   * Undoes {@link #increments} for the estimates of some series' gaps, given their steps' times.
   */
  public static Estimates totals(
      Matrix series, double[] times, Estimates increments, Sensors sensors) {
    if (!any(sensors)) {
      return increments;
    }
    double[][] values = new double[series.rows()][];
    double[][] deviations = new double[series.rows()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = increments.values().row(i);
      deviations[i] = increments.deviations().row(i);
      int direction = sensors.get(i).direction();
      double[] readings = series.row(i);
      for (Gap gap : direction == 0 ? List.<Gap>of() : Gap.all(i, readings)) {
        addUp(gap, readings, times, direction, values[i], deviations[i]);
      }
    }
    return new Estimates(Matrix.ofRows(values), Matrix.ofRows(deviations));
  }

  /** Replaces the increments in one gap by their totals, which must meet the readings around it. */
  private static void addUp(
      Gap gap,
      double[] readings,
      double[] times,
      int direction,
      double[] values,
      double[] deviations) {
    double before = gap.before(readings);
    double after = gap.after(readings);
    // Entry k holds the sums over the increments up to the gap's step k, or to the reading after.
    int count = gap.length() + (Double.isNaN(after) ? 0 : 1);
    double[] sums = new double[count];
    double[] variances = new double[count];
    for (int k = 0; k < count; k++) {
      int t = gap.start() + k;
      // A step within a shortened break stands for many.
      double steps = t == 0 ? 1 : Math.max(1, times[t] - times[t - 1]);
      double deviation = steps * deviations[t];
      sums[k] = (k == 0 ? 0 : sums[k - 1]) + steps * Math.max(0, values[t]);
      variances[k] = (k == 0 ? 0 : variances[k - 1]) + deviation * deviation;
    }
    double sum = sums[count - 1];
    double variance = variances[count - 1];
    double total = direction * (after - before);
    for (int k = 0, t = gap.start(); k < gap.length(); k++, t++) {
      double left = variance - variances[k];
      if (Double.isNaN(before)) {
        values[t] = after - direction * (sum - sums[k]);
        deviations[t] = Math.sqrt(left);
      } else if (Double.isNaN(after)) {
        values[t] = before + direction * sums[k];
        deviations[t] = Math.sqrt(variances[k]);
      } else {
        double share = sum > 0 ? sums[k] / sum : (k + 1.0) / count;
        values[t] = total >= 0 && sum >= 0 ? before + direction * share * total : Double.NaN;
        deviations[t] = total == 0 || variance == 0 ? 0 : Math.sqrt(variances[k] * left / variance);
      }
    }
  }

  /**
   * Returns a blend in which no counter runs backwards, as it may where the weights change along a
   * gap. A counter with no reading in these series has no level to go by, and stays NaN.
   */
  public static Estimates monotone(Matrix series, Estimates blend, Sensors sensors) {
    if (!any(sensors)) {
      return blend;
    }
    double[][] values = new double[series.rows()][];
    double[][] deviations = new double[series.rows()][];
    for (int i = 0; i < values.length; i++) {
      int direction = sensors.get(i).direction();
      double[] readings = series.row(i);
      values[i] = blend.values().row(i);
      deviations[i] = blend.deviations().row(i);
      for (Gap gap : direction == 0 ? List.<Gap>of() : Gap.all(i, readings)) {
        double before = gap.before(readings);
        double after = gap.after(readings);
        if (gap.length() == readings.length) {
          Arrays.fill(values[i], Double.NaN);
        } else if (direction * after < direction * before) {
          // It was reset, and nothing says when. The band holds both levels.
          int middle = (gap.start() + gap.end() + 1) / 2;
          Arrays.fill(values[i], gap.start(), middle, before);
          Arrays.fill(values[i], middle, gap.end(), after);
          Arrays.fill(deviations[i], gap.start(), gap.end(), Math.abs(after - before));
        } else {
          keepDirection(gap, values[i], before, after, direction);
        }
      }
    }
    return new Estimates(Matrix.ofRows(values), Matrix.ofRows(deviations));
  }

  /** Takes the running maximum between two readings, or minimum. NaN stays, and bounds nothing. */
  private static void keepDirection(
      Gap gap, double[] values, double before, double after, int direction) {
    double level = before;
    for (int t = gap.start(); t < gap.end(); t++) {
      if (!Double.isNaN(values[t])) {
        level =
            direction * (values[t] - level) < 0
                ? level
                : direction * (values[t] - after) > 0 ? after : values[t];
        values[t] = level;
      }
    }
  }
}
