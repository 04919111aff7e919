package org.gfrft.core.fill.time;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.gfrft.api.Matrix;

/**
 * What a filling was told about time.
 *
 * @param day the length of a day in the unit of the times
 * @param periods the cycles in steps, if they were given
 */
public record FillSchedule(
    Optional<double[]> times,
    Optional<double[]> historyTimes,
    OptionalDouble day,
    Optional<List<Integer>> periods,
    boolean independentRows) {
  /** The steps of the history's rows and the table's, and their cycles. */
  public record Steps(Timeline timeline, List<Integer> periods, Clock clock) {}

  /**
   * Puts the rows on steps, and finds their cycles: those given, else the calendar's, else the
   * readings'.
   */
  public Steps steps(Matrix rows, int firstRow) {
    if (independentRows) {
      return new Steps(Timeline.even(rows.rows()), List.of(), Clock.NONE);
    }
    List<Integer> cycles = periods.orElseGet(() -> calendar(firstRow));
    Timeline timeline = timeline(rows.rows(), firstRow, Timeline.cycle(cycles));
    if (cycles.isEmpty() && periods.isEmpty()) {
      cycles = Periods.ofReadings(rows, timeline);
      if (!timeline.keeps(Timeline.cycle(cycles)) && times.isEmpty()) {
        timeline = timeline(rows.rows(), firstRow, Timeline.cycle(cycles));
      }
    } else if (!timeline.keeps(Timeline.cycle(cycles))) {
      // Breaks of a week would be mostly empty steps, but those of a day may not be.
      timeline = timeline(rows.rows(), firstRow, cycles.get(0));
      cycles = timeline.keeps(cycles.get(0)) ? cycles.subList(0, 1) : List.of();
    }
    return new Steps(
        timeline, cycles, times.isPresent() ? Clock.of(timeline, times.get(), cycles) : Clock.NONE);
  }

  private List<Integer> calendar(int firstRow) {
    return times.isPresent() && day.isPresent()
        ? Periods.ofCalendar(shared(firstRow).orElse(times.get()), day.getAsDouble())
        : List.of();
  }

  private Timeline timeline(int rows, int firstRow, int cycle) {
    Optional<double[]> shared = shared(firstRow);
    if (shared.isPresent()) {
      return timeline(shared, rows, cycle);
    }
    Timeline own = timeline(times, rows - firstRow, cycle);
    return firstRow == 0 ? own : timeline(historyTimes, firstRow, cycle).then(own, cycle);
  }

  private static Timeline timeline(Optional<double[]> times, int rows, int cycle) {
    return times
        .map(all -> Timeline.of(all, Timeline.usualInterval(all), cycle))
        .orElseGet(() -> Timeline.even(rows));
  }

  /** Returns the history's times and the table's, if they come from one clock. */
  private Optional<double[]> shared(int firstRow) {
    return firstRow > 0
            && times.isPresent()
            && historyTimes.isPresent()
            && apart(historyTimes.get(), times.get())
        ? Optional.of(
            DoubleStream.concat(Arrays.stream(historyTimes.get()), Arrays.stream(times.get()))
                .toArray())
        : Optional.empty();
  }

  /** Times that overlap come from two clocks, such as row counts that both start at 0. */
  private static boolean apart(double[] one, double[] other) {
    DoubleSummaryStatistics first = Arrays.stream(one).summaryStatistics();
    DoubleSummaryStatistics second = Arrays.stream(other).summaryStatistics();
    return first.getMax() < second.getMin() || second.getMax() < first.getMin();
  }
}
