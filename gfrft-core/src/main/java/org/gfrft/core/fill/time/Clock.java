package org.gfrft.core.fill.time;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.gfrft.api.Matrix;

/**
 * Relates time stamps to the steps of a timeline.
 *
 * @param interval the usual time between rows, or 0 if their stamps give only their order
 * @param step the time from one step to the next: the interval, or nearly so
 * @param origin the time of step 0, up to whole cycles
 * @param cycle a number of steps that holds each cycle a whole number of times
 */
public record Clock(double interval, double step, double origin, int cycle) {
  /** For rows that have no stamps. */
  public static final Clock NONE = new Clock(0, 0, 0, 1);

  /** Returns the clock whose steps lie where most of some times do. */
  static Clock of(double[] times, double interval, double step, int cycle) {
    double first = Arrays.stream(times).min().orElseThrow();
    double x = 0;
    double y = 0;
    for (int row = 0; row < times.length && step > 0; row++) {
      double angle = 2 * Math.PI * Math.IEEEremainder((times[row] - first) / step, 1);
      x += Math.cos(angle);
      y += Math.sin(angle);
    }
    return new Clock(interval, step, first + step * Math.atan2(y, x) / (2 * Math.PI), cycle);
  }

  /** Returns this clock with step 0 so many steps later. */
  Clock shifted(long steps) {
    return new Clock(interval, step, origin + steps * step, cycle);
  }

  /** Puts later rows on this clock's steps, or on their own if it has none. */
  public Timeline timeline(Matrix rows, Optional<double[]> times) {
    if (times.isEmpty()) {
      return Timeline.even(rows.rows());
    }
    double own = step > 0 ? step : Intervals.usual(times.get(), rows, OptionalDouble.empty());
    return Timeline.of(times.get(), step > 0 ? this : of(times.get(), own, own, cycle));
  }

  /** Returns the step at which a {@link #timeline} begins, if its steps keep the cycle. */
  public OptionalLong firstStep(Timeline timeline) {
    return timeline.hasTimes() && step > 0 && timeline.keeps(cycle)
        ? OptionalLong.of(timeline.firstTick())
        : OptionalLong.empty();
  }
}
