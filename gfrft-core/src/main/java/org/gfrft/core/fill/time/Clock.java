package org.gfrft.core.fill.time;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Relates time stamps to the steps of the timeline that a filler learned from.
 *
 * @param interval the time from one step to the next, or 0 if there were no stamps
 * @param origin the time of step 0, up to whole cycles
 * @param cycle the longest cycle, in steps, or 1
 */
public record Clock(double interval, double origin, int cycle) {
  /** For rows that have no stamps. */
  public static final Clock NONE = new Clock(0, 0, 1);

  /** Returns the clock of a timeline whose last rows have some times. */
  public static Clock of(Timeline timeline, double[] times, List<Integer> periods) {
    double interval = Timeline.usualInterval(times);
    double origin = times[times.length - 1] - interval * timeline.lastRowsStep();
    return interval > 0 ? new Clock(interval, origin, Timeline.cycle(periods)) : NONE;
  }

  public Timeline timeline(int rows, Optional<double[]> times) {
    return times
        .map(all -> Timeline.of(all, interval > 0 ? interval : Timeline.usualInterval(all), cycle))
        .orElseGet(() -> Timeline.even(rows));
  }

  /** Returns the step at which a timeline of some times begins, if its steps keep the cycle. */
  public OptionalLong firstStep(Timeline timeline, Optional<double[]> times) {
    return times.isPresent() && interval > 0 && timeline.keeps(cycle)
        ? OptionalLong.of(
            Math.round((Arrays.stream(times.get()).min().orElseThrow() - origin) / interval))
        : OptionalLong.empty();
  }
}
