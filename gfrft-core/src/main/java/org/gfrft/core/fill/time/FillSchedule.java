package org.gfrft.core.fill.time;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;

/**
 * What a filling was told about time.
 *
 * @param day the length of a day in the unit of the times
 * @param periods the cycles in steps, if they were given
 */
public record FillSchedule(
    Optional<double[]> times,
    OptionalDouble day,
    Optional<List<Integer>> periods,
    boolean independentRows) {

  /** A year of steps that is off by this share drifts by ten days in a generation. */
  private static final double NEGLIGIBLE_DRIFT = 1e-3;

  /**
   * The steps of the history's rows and the table's.
   *
   * @param periods the cycles that the fillers are to try
   * @param reported those of them that were given, or that the readings show
   */
  public record Steps(
      Timeline timeline, Clock clock, List<Integer> periods, List<Integer> reported) {}

  /** Puts the rows on steps without regard to any cycle. */
  public Timeline plain(Past past, Matrix rows) {
    return steps(past, rows, List.of()).timeline;
  }

  /**
   * Puts the rows on steps, and finds their cycles: those given, else those of the calendar that
   * the readings show, else any other that they show.
   *
   * @param rows the history's and then the table's
   */
  public Steps steps(Past past, Matrix rows) {
    if (independentRows || periods.isPresent()) {
      return steps(past, rows, periods.orElse(List.of()));
    }
    Steps calendar = steps(past, rows, calendar(past, rows));
    Matrix series = calendar.timeline.series(rows);
    List<Integer> shown = Periodogram.shown(series, calendar.periods, false);
    if (shown.isEmpty()) {
      shown = Periodogram.shown(series, Periods.ofReadings(series), true);
      if (shown.isEmpty()) {
        // A cycle too faint to be sure of may still help, and the hidden readings will tell.
        return new Steps(calendar.timeline, calendar.clock, calendar.periods, List.of());
      }
    }
    return shown.equals(calendar.periods) ? calendar : steps(past, rows, shown);
  }

  /** Keeps as many of the cycles, from the shortest on, as the breaks between the rows allow. */
  private Steps steps(Past past, Matrix rows, List<Integer> cycles) {
    int cycle = Periods.commonMultiple(cycles);
    Optional<double[]> stamps = stamps(past);
    Clock clock = stamps.map(all -> clock(all, last(rows, all.length), cycles)).orElse(Clock.NONE);
    Timeline timeline =
        stamps
            .map(all -> Timeline.of(all, clock))
            .orElseGet(() -> Timeline.even(rows.rows() - (independentRows ? 0 : past.rows())));
    if (past.rows() > 0 && !past.sharesClock() && !independentRows) {
      timeline =
          past.times()
              .map(all -> Timeline.of(all, clock(all, past.readings(), cycles)))
              .orElseGet(() -> Timeline.even(past.rows()))
              .then(timeline, cycle);
    }
    if (!timeline.keeps(cycle)) {
      return steps(past, rows, cycles.subList(0, cycles.size() - 1));
    }
    return new Steps(timeline, clock.shifted(timeline.firstTick()), cycles, cycles);
  }

  /** Returns the table's times, after the history's if they come from one clock. */
  private Optional<double[]> stamps(Past past) {
    return times
        .filter(any -> !independentRows)
        .map(own -> past.sharesClock() ? Doubles.concat(past.times().orElseThrow(), own) : own);
  }

  private static Matrix last(Matrix rows, int count) {
    return count == rows.rows()
        ? rows
        : rows.selectRows(IntStream.range(rows.rows() - count, rows.rows()).toArray());
  }

  private List<Integer> calendar(Past past, Matrix rows) {
    return stamps(past)
        .filter(any -> day.isPresent())
        .map(
            all ->
                Periods.ofCalendar(
                    all, Intervals.usual(all, last(rows, all.length), day), day.getAsDouble()))
        .orElse(List.of());
  }

  /** A year is not 52 weeks, so weekly rows go on steps of a 52nd of a year. */
  private Clock clock(double[] stamps, Matrix rows, List<Integer> cycles) {
    double interval = Intervals.usual(stamps, rows, day);
    double inAYear = Intervals.DAYS_IN_A_YEAR * day.orElse(Double.NaN) / interval;
    boolean yearly = cycles.size() == 1 && cycles.get(0) == Math.rint(inAYear);
    double stretch = yearly ? inAYear / cycles.get(0) : 1;
    double step = Math.abs(stretch - 1) > NEGLIGIBLE_DRIFT ? stretch * interval : interval;
    return Clock.of(stamps, interval, step, Periods.commonMultiple(cycles));
  }
}
