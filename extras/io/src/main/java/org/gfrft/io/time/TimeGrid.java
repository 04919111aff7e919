package org.gfrft.io.time;

import java.time.LocalDateTime;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Numbered times that follow each other at one step, placed where a table's own times lie. */
public interface TimeGrid {
  /** Returns the number of the grid's time to which a given one goes: as a rule, the nearest. */
  long nearest(double time);

  double time(long slot);

  /**
   * Returns a grid of equal steps. It lies where most stamps do between multiples of the step.
   * Stamps that scatter near a multiple, or all over, mean the multiples themselves.
   */
  static TimeGrid even(double[] stamps, double step) {
    double[] offsets =
        Arrays.stream(stamps)
            .map(time -> Math.IEEEremainder(time - stamps[0], step))
            .sorted()
            .toArray();
    double median = Math.IEEEremainder(stamps[0] + offsets[offsets.length / 2], step);
    double scatter = offsets[3 * offsets.length / 4] - offsets[offsets.length / 4];
    boolean onMultiples = scatter > step / 4 || Math.abs(median) < step / 10;
    return new Even(
        scatter == 0 ? median : onMultiples ? 0 : step / 60 * Math.rint(60 * median / step), step);
  }

  /**
   * Returns a grid of days or of months on the calendar.
   *
   * @param local gives what the table's clock shows at a time
   */
  static TimeGrid onCalendar(double[] stamps, Period step, DoubleUnaryOperator local) {
    double[] shown = Arrays.stream(stamps).map(local).toArray();
    return new Local(
        step.toTotalMonths() > 0
            ? Monthly.of(shown, step.toTotalMonths())
            : even(shown, step.get(ChronoUnit.DAYS) * Stamp.DAY),
        local);
  }

  /** Steps of one length. */
  record Even(double phase, double step) implements TimeGrid {
    @Override
    public long nearest(double time) {
      return Math.round((time - phase) / step);
    }

    @Override
    public double time(long slot) {
      return phase + slot * step;
    }
  }

  /** A grid on the local clock, whose offset from UTC may change. */
  record Local(TimeGrid shown, DoubleUnaryOperator local) implements TimeGrid {
    @Override
    public long nearest(double time) {
      return shown.nearest(local.applyAsDouble(time));
    }

    // The offset depends on the time that is sought, so a first guess of that time gives it.
    @Override
    public double time(long slot) {
      double wanted = shown.time(slot);
      double guess = wanted - Math.rint(local.applyAsDouble(wanted) - wanted);
      return wanted - Math.rint(local.applyAsDouble(guess) - guess);
    }
  }

  /**
   * One day of every so many months: that of the start, or the last.
   *
   * @param gathers whether a time goes to the grid's time before it, and not to the nearest
   */
  record Monthly(LocalDateTime start, long months, boolean atEnd, boolean gathers)
      implements TimeGrid {
    private static final double MEAN_MONTH = 365.2425 / 12 * Stamp.DAY;
    private static final int STARTS_TRIED = 12;

    /** Returns the grid that has most stamps on it, or else the months of the calendar. */
    static Monthly of(double[] stamps, long months) {
      ToLongFunction<Monthly> hits =
          grid ->
              Arrays.stream(stamps).filter(time -> grid.time(grid.nearest(time)) == time).count();
      return Arrays.stream(stamps)
          .limit(STARTS_TRIED)
          .mapToObj(Stamp::dateTime)
          .flatMap(
              start ->
                  Stream.of(
                      new Monthly(start, months, false, false),
                      new Monthly(start, months, true, false)))
          .max(Comparator.comparingLong(hits))
          .filter(grid -> 2 * hits.applyAsLong(grid) > stamps.length)
          .orElse(
              new Monthly(
                  Stamp.dateTime(stamps[0]).toLocalDate().withDayOfYear(1).atStartOfDay(),
                  months,
                  false,
                  true));
    }

    @Override
    public long nearest(double time) {
      long guess = Math.round((time - time(0)) / (months * MEAN_MONTH));
      return Stream.of(guess - 2, guess - 1, guess, guess + 1)
          .filter(slot -> !gathers || time(slot) <= time)
          .min(Comparator.comparingDouble(slot -> Math.abs(time(slot) - time)))
          .orElseThrow();
    }

    @Override
    public double time(long slot) {
      LocalDateTime time = start.plusMonths(slot * months);
      return Stamp.seconds(atEnd ? time.with(TemporalAdjusters.lastDayOfMonth()) : time);
    }
  }
}
