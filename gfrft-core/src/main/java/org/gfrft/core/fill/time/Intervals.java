package org.gfrft.core.fill.time;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.algebra.Statistics;

/** Finds the interval at which a table was meant to be read. */
public final class Intervals {
  /** The mean length of a calendar year, in days. */
  static final double DAYS_IN_A_YEAR = 365.2425;

  /** Intervals within this share of one another count as the same: months do, and late stamps. */
  private static final double JITTER = 0.2;

  /** Where this share of those intervals are exactly equal, the others are the exceptions. */
  private static final double MOSTLY = 0.9;

  /** A measured interval this close to a whole part of a day or a year is taken for that. */
  private static final double NEARLY = 2e-3;

  /** So many sensors show how often sensors are read. */
  private static final int MOST_SENSORS = 64;

  private Intervals() {}

  /**
   * Returns the usual interval, or 0 if the times mostly repeat. It is that between rows, unless
   * the sensors of one round of readings each have a row of their own.
   *
   * @param day the length of a day in the unit of the times
   */
  public static double usual(double[] times, Matrix rows, OptionalDouble day) {
    int[] order = Statistics.order(times);
    double[] ofReadRows = between(times, order, row -> hasReading(rows, row));
    double[] ofSensors =
        Arrays.stream(
                Statistics.evenSample(IntStream.range(0, rows.columns()).toArray(), MOST_SENSORS))
            .mapToObj(i -> between(times, order, row -> !Double.isNaN(rows.get(row, i))))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    Arrays.sort(ofSensors);
    double round = Statistics.quantile(ofSensors, 0.25);
    double shortest = Statistics.quantile(ofReadRows, 0.25);
    boolean inRounds =
        round > (1 + 2 * JITTER) * shortest
            && Statistics.quantile(ofSensors, 0.05) >= (1 - JITTER) * round
            && 2 * Arrays.stream(near(ofReadRows, shortest)).sum()
                < Arrays.stream(ofReadRows).sum();
    if (inRounds) {
      return refined(ofSensors, round, day);
    }
    // Empty rows have their say, unless they only repeat the times of others.
    boolean repeat = Statistics.quantile(ofReadRows, 0.5) == 0 && ofReadRows.length > 0;
    double[] ofRows =
        Arrays.stream(between(times, order, row -> true))
            .filter(one -> repeat || one > 0)
            .toArray();
    return refined(ofRows, Statistics.quantile(ofRows, 0.5), day);
  }

  private static boolean hasReading(Matrix rows, int row) {
    return IntStream.range(0, rows.columns()).anyMatch(i -> !Double.isNaN(rows.get(row, i)));
  }

  /** Returns the intervals between some of the rows, ascending. */
  private static double[] between(double[] times, int[] order, IntPredicate taken) {
    int[] rows = Arrays.stream(order).filter(taken).toArray();
    double[] intervals = new double[Math.max(0, rows.length - 1)];
    Arrays.setAll(intervals, k -> times[rows[k + 1]] - times[rows[k]]);
    return Statistics.sorted(intervals);
  }

  private static double[] near(double[] intervals, double centre) {
    return Arrays.stream(intervals)
        .filter(one -> Math.abs(one - centre) <= JITTER * centre)
        .toArray();
  }

  /** A median that is off by a second would put the thousandth row in the wrong place. */
  private static double refined(double[] intervals, double rough, OptionalDouble day) {
    double[] near = near(intervals, rough);
    double median = Statistics.quantile(near, 0.5);
    if (Arrays.stream(near).filter(one -> one == median).count() >= MOSTLY * near.length) {
      return median;
    }
    // A late stamp lengthens one interval by what it takes from the next.
    double mean = Vectors.mean(near);
    return day.stream()
        .flatMap(length -> DoubleStream.of(length, DAYS_IN_A_YEAR * length))
        .filter(whole -> whole > (1 - NEARLY) * mean)
        .limit(1)
        .map(whole -> whole / Math.rint(whole / mean))
        .filter(part -> Math.abs(part - mean) < NEARLY * mean)
        .findAny()
        .orElse(mean);
  }
}
