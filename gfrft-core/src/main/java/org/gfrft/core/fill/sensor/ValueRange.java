package org.gfrft.core.fill.sensor;

import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;

/**
 * What values a reading can take.
 *
 * @param turn for angles, the size of a full turn, which starts at {@code lowest}; else 0
 */
public record ValueRange(double lowest, double highest, double turn) {
  /** Any real number. */
  public static final ValueRange ANY =
      new ValueRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

  /** Takes readings that never change sign for a quantity that cannot. */
  public static ValueRange like(Matrix readings) {
    return new ValueRange(
        has(readings, -1) ? ANY.lowest : 0,
        has(readings, 1) || !has(readings, -1) ? ANY.highest : 0,
        0);
  }

  /** Returns angles from 0, or about 0 if a reading is negative. */
  public static ValueRange angles(Matrix readings, double turn) {
    double lowest = has(readings, -1) ? -turn / 2 : 0;
    return new ValueRange(lowest, lowest + turn, turn);
  }

  /** Returns this range, or any number if it is that of one sign and a reading has the other. */
  ValueRange admitting(double least, double most) {
    // A stored filler keeps a missing bound as the largest double.
    boolean positive = lowest == 0 && highest >= Double.MAX_VALUE;
    boolean negative = highest == 0 && lowest <= -Double.MAX_VALUE;
    return (positive && least < 0) || (negative && most > 0) ? ANY : this;
  }

  private static boolean has(Matrix readings, int sign) {
    for (int row = 0; row < readings.rows(); row++) {
      for (double value : readings.row(row)) {
        if (sign * value > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Refuses a reading that is out of range. Any number is an angle. */
  public void requirePossible(Matrix readings) {
    for (int row = 0; row < readings.rows() && !isAngle(); row++) {
      for (double value : readings.row(row)) {
        if (value < lowest || value > highest) {
          throw new BadInputException(
              "the reading " + value + " lies outside the range from " + lowest + " to " + highest);
        }
      }
    }
  }

  public boolean isAngle() {
    return turn > 0;
  }

  /** Returns value − origin; between angles, the shorter way round. */
  public double difference(double value, double origin) {
    double difference = value - origin;
    return isAngle() ? difference - turn * Math.rint(difference / turn) : difference;
  }

  /** Returns the nearest possible value. */
  public double possible(double value) {
    if (!isAngle()) {
      return Math.max(lowest, Math.min(highest, value));
    }
    double angle = value - turn * Math.floor((value - lowest) / turn);
    return angle >= highest ? lowest : angle;
  }

  /** Returns the lower (side −1) or upper (side 1) end of an estimate's band. */
  double bandEnd(double value, double deviation, int side) {
    double reach = Estimates.BAND * deviation;
    if (reach == 0) {
      return value;
    }
    if (isAngle()) {
      // Ends that met or passed each other would read as a narrow band.
      return possible(value + side * Math.min(reach, 0.499 * turn));
    }
    return side < 0
        ? Math.min(value, possible(value - reach))
        : Math.max(value, possible(value + reach));
  }
}
