package org.gfrft.core.fill.sensor;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.core.algebra.Statistics;

/**
 * What one sensor's readings show of it. A bound or a level that it lacks is ±{@link #NONE}.
 *
 * @param jump the mean absolute change from one reading to the next
 * @param floor the least reading, if the readings pile up there
 * @param lowRest the level at which it rests on its floor, or 0 if it often reads exactly that
 * @param sign 1 or −1 if no reading has the other sign, else 0
 * @param direction 1 for a count that never falls, −1 for one that never rises, else 0
 */
public record Sensor(
    double mean,
    double deviation,
    double jump,
    double floor,
    double ceiling,
    double lowRest,
    double highRest,
    int sign,
    int direction,
    WildLimits wild) {

  /** Finite, so that it can be stored. */
  public static final double NONE = Double.MAX_VALUE;

  /** The number of columns in {@link #toRow}. */
  static final int COLUMNS = 11;

  /** Fewer equal readings may agree by chance. */
  private static final int READINGS_TO_BE_CONSTANT = 3;

  // Readings pile up at an end if this share of them, and so many, lie within this share of their
  // range from it, and so many times as many as in the next such stretch. A sine has only 2.4
  // times.
  private static final double PILE_SHARE = 0.03;
  private static final int PILE_READINGS = 8;
  private static final double PILE_WIDTH = 0.005;
  private static final double PILE_CONTRAST = 3;

  /**
   * In a short stretch a small pile may come by chance, so one that has moved must be this large.
   */
  private static final double MOVED_PILE_SHARE = 0.25;

  /** Rarer zeros are ordinary values, not a state such as "dry" or "closed". */
  private static final double LEAST_SHARE_OF_ZEROS = 0.01;

  // So many rises in a row come by chance once in 4000 times. After the second number of them it
  // may have been reset once. One that is reset again and again, such as a daily total, has a cycle
  // instead.
  private static final int RISES_OF_A_COUNTER = 12;
  private static final int RISES_FOR_A_RESET = 100;

  // Readings whose mean lies so many deviations from 0 thin out towards it, as temperatures do, so
  // they may just not have crossed it yet. An estimate so many jumps beyond it is accepted.
  private static final double FAR_FROM_ZERO = 1.5;
  private static final double JUMPS_BEYOND_ZERO = 2;

  /** Returns a sensor of which only the mean and the deviation are known. */
  public static Sensor plain(double mean, double deviation, double lowRest) {
    return new Sensor(
        mean, deviation, deviation, -NONE, NONE, lowRest, NONE, 0, 0, WildLimits.NONE);
  }

  /**
   * Describes a sensor.
   *
   * @param known its readings, without gaps
   * @param inOrder whether they follow one another in time
   */
  static Sensor of(double[] known, boolean inOrder) {
    if (known.length < READINGS_TO_BE_CONSTANT) {
      return plain(known.length == 0 ? 0 : Vectors.mean(known), Observed.deviation(known), -NONE);
    }
    double least = Doubles.min(known);
    double most = Doubles.max(known);
    double jumps = 0;
    int rises = 0;
    int falls = 0;
    int zeros = known[0] == 0 ? 1 : 0;
    for (int k = 1; k < known.length; k++) {
      jumps += Math.abs(known[k] - known[k - 1]);
      rises += known[k] > known[k - 1] ? 1 : 0;
      falls += known[k] < known[k - 1] ? 1 : 0;
      zeros += known[k] == 0 ? 1 : 0;
    }
    boolean counts =
        inOrder
            && Math.max(rises, falls) >= RISES_OF_A_COUNTER
            && Math.min(rises, falls) <= (Math.max(rises, falls) >= RISES_FOR_A_RESET ? 1 : 0);
    // A counter that stood still at first or at last may go on.
    double low = counts ? -NONE : rest(known, least, most, PILE_SHARE).orElse(-NONE);
    double high = counts ? NONE : rest(known, most, least, PILE_SHARE).orElse(NONE);
    boolean oftenZero = !counts && zeros >= LEAST_SHARE_OF_ZEROS * known.length;
    return new Sensor(
        Vectors.mean(known),
        Observed.deviation(known),
        jumps / (known.length - 1),
        isSet(low) ? least : -NONE,
        isSet(high) ? most : NONE,
        !isSet(low) && oftenZero ? 0 : low,
        high,
        least >= 0 ? 1 : most <= 0 ? -1 : 0,
        counts ? Integer.signum(rises - falls) : 0,
        WildLimits.of(known));
  }

  /** Returns the median of the readings that pile up at one end of their range, if they do. */
  private static OptionalDouble rest(double[] known, double end, double otherEnd, double share) {
    double width = PILE_WIDTH * Math.abs(otherEnd - end);
    double[] pile = new double[known.length];
    int count = 0;
    // Whole numbers have none in the next stretch, so it reaches at least to the next reading.
    double next = Double.POSITIVE_INFINITY;
    for (double value : known) {
      double distance = Math.abs(value - end);
      if (distance <= width) {
        pile[count++] = value;
      } else {
        next = Math.min(next, distance);
      }
    }
    if (count < known.length && count < Math.max(PILE_READINGS, share * known.length)) {
      return OptionalDouble.empty();
    }
    double reach = Math.max(2 * width, next);
    long beside =
        Arrays.stream(known).filter(value -> Math.abs(value - end) <= reach).count() - count;
    return count >= PILE_CONTRAST * beside
        ? OptionalDouble.of(Statistics.median(Arrays.copyOf(pile, count)))
        : OptionalDouble.empty();
  }

  public static boolean isSet(double level) {
    return Math.abs(level) < NONE;
  }

  public boolean isConstant() {
    return floor == ceiling;
  }

  /** Returns the nearest value that this sensor can read. */
  double possible(double value) {
    boolean changesSign =
        Math.abs(mean) > FAR_FROM_ZERO * deviation && Math.abs(value) > JUMPS_BEYOND_ZERO * jump;
    return Math.max(floor, Math.min(ceiling, sign * value < 0 && !changesSign ? 0 : value));
  }

  Sensor withoutSign() {
    return new Sensor(mean, deviation, jump, floor, ceiling, lowRest, highRest, 0, direction, wild);
  }

  /**
   * Returns this sensor as some later readings show it: without the bounds that they pass by more
   * than noise.
   *
   * @param known at least one reading, and no gap
   */
  Sensor admitting(double[] known) {
    double least = Doubles.min(known);
    double most = Doubles.max(known);
    double noise = noise();
    boolean sinks = least < floor - noise || (isConstant() && most > ceiling);
    boolean passesCeiling = most > ceiling + noise || (isConstant() && least < floor);

    return new Sensor(
        mean,
        deviation,
        jump,
        sinks ? -NONE : Math.min(floor, least),
        passesCeiling ? NONE : Math.max(ceiling, most),
        sinks ? -NONE : lowRest,
        passesCeiling ? NONE : highRest,
        (sign > 0 && least < 0) || (sign < 0 && most > 0) ? 0 : sign,
        turnsBack(known) ? 0 : direction,
        wild);
  }

  /**
   * Returns whether it seemed to be a counter, and later readings go the other way more than once.
   */
  public boolean turnsBack(double[] known) {
    return direction != 0
        && IntStream.range(1, known.length)
                .filter(k -> direction * (known[k] - known[k - 1]) < 0)
                .count()
            > 1;
  }

  /** Returns the width of a pile. A range is some five deviations wide. */
  private double noise() {
    return 5 * PILE_WIDTH * deviation;
  }

  /**
   * Returns 1 if some later readings rest a little off its floor or ceiling, −1 if they reach one
   * of those, and 0 if they show neither.
   */
  public int restsElsewhere(double[] known) {
    if (known.length == 0) {
      return 0;
    }
    double least = Doubles.min(known);
    double most = Doubles.max(known);
    int low = restsElsewhere(known, floor, least, most);
    return low != 0 ? low : restsElsewhere(known, ceiling, most, least);
  }

  private int restsElsewhere(double[] known, double bound, double end, double otherEnd) {
    double distance = Math.abs(end - bound);
    if (distance <= noise()) {
      return -1;
    }
    return distance < deviation
            && known.length >= PILE_READINGS
            && rest(known, end, otherEnd, MOVED_PILE_SHARE).isPresent()
        ? 1
        : 0;
  }

  double[] toRow() {
    return new double[] {
      mean,
      deviation,
      jump,
      floor,
      ceiling,
      lowRest,
      highRest,
      sign,
      direction,
      wild.jump(),
      wild.far()
    };
  }

  static Sensor ofRow(double[] row) {
    if (row[1] < 0
        || row[2] < 0
        || row[3] > row[4]
        || Math.abs(row[7]) > 1
        || Math.abs(row[8]) > 1) {
      throw new BadInputException("a sensor's description is out of range");
    }
    return new Sensor(
        row[0],
        row[1],
        row[2],
        row[3],
        row[4],
        row[5],
        row[6],
        (int) row[7],
        (int) row[8],
        new WildLimits(row[9], row[10]));
  }
}
