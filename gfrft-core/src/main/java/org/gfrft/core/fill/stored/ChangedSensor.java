package org.gfrft.core.fill.stored;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Vectors;
import org.gfrft.core.algebra.Statistics;
import org.gfrft.core.fill.sensor.Sensor;
import org.gfrft.core.fill.sensor.ValueRange;
import org.gfrft.core.fill.sensor.Variogram;
import org.gfrft.core.fill.time.Gap;

/**
 * Fills a sensor that no longer reads as it was learned. The stored fillers, which do not see it,
 * estimate what it would have read. Its readings near a gap show how much of that movement it still
 * shares, and what is left of them is bridged by a straight line.
 */
final class ChangedSensor {
  /** The steps to either side of a gap that are gone by. */
  static final int CONTEXT = 48;

  /** Fewer changes cannot show a gain. */
  private static final int FEWEST_CHANGES = 6;

  private final double[] readings;
  private final double[] expected;
  private final Sensor sensor;
  private final ValueRange quantity;

  /**
   * Takes one sensor's series.
   *
   * @param expected the fillers' estimates of all its values, or NaN where there are none
   */
  ChangedSensor(double[] readings, double[] expected, Sensor sensor, ValueRange quantity) {
    this.readings = readings;
    this.expected = expected;
    this.sensor = sensor;
    this.quantity = quantity;
  }

  /** Writes one gap's estimates into two series. */
  void fill(Gap gap, double[] values, double[] deviations) {
    int from = Math.max(0, gap.start() - CONTEXT);
    int to = Math.min(readings.length, gap.end() + CONTEXT);
    boolean covered =
        IntStream.range(Math.max(0, gap.start() - 1), Math.min(readings.length, gap.end() + 1))
            .noneMatch(t -> Double.isNaN(expected[t]));
    double gain = covered ? gain(from, to) : 0;
    IntToDoubleFunction shared = t -> gain == 0 ? 0 : gain * expected[t];
    double[] rest = new double[readings.length];
    Arrays.setAll(rest, t -> readings[t] - shared.applyAsDouble(t));
    double before = gap.before(rest);
    double after = gap.after(rest);
    double level = Double.isNaN(before) ? after : before;
    double change = Double.isNaN(before + after) ? 0 : quantity.difference(after, before);
    int span = gap.length() + 1;
    Variogram near =
        Variogram.of(Arrays.copyOfRange(rest, from, to), Math.min(span, CONTEXT / 2), quantity);
    // The change may have come within the gap. With too few readings, only its size is known.
    double rate =
        Double.isNaN(near.rate())
            ? Math.pow(quantity.difference(level, sensor.mean()), 2) / span
            : near.rate();
    Variogram variogram = new Variogram(near.noise(), Math.max(rate, change * change / (2 * span)));
    for (int k = 1, t = gap.start(); k < span; k++, t++) {
      values[t] = shared.applyAsDouble(t) + level + change * k / span;
      deviations[t] =
          variogram.deviation(
              Double.isNaN(before) ? Double.POSITIVE_INFINITY : k,
              Double.isNaN(after) ? Double.POSITIVE_INFINITY : span - k);
    }
  }

  /** Returns the slope of the readings' changes on the expected ones, shrunk by its own doubt. */
  private double gain(int from, int to) {
    int[] read =
        IntStream.range(from, to).filter(t -> !Double.isNaN(readings[t] + expected[t])).toArray();
    // Of a sensor that never moved, the expected changes are only rounding.
    if (read.length <= FEWEST_CHANGES || quantity.isAngle() || sensor.deviation() == 0) {
      return 0;
    }
    double[] x = new double[read.length - 1];
    double[] y = new double[x.length];
    Arrays.setAll(x, k -> expected[read[k + 1]] - expected[read[k]]);
    Arrays.setAll(y, k -> readings[read[k + 1]] - readings[read[k]]);
    // The largest may be the recalibration itself.
    int largest = Statistics.order(Arrays.stream(y).map(Math::abs).toArray())[y.length - 1];
    x[largest] = 0;
    y[largest] = 0;
    double gain = Vectors.dot(x, y) / Vectors.squaredNorm(x);
    double explained = gain * Vectors.dot(x, y);
    double byChance = 4 * (Vectors.squaredNorm(y) - explained) / (y.length - 2);
    return explained > byChance ? gain * (1 - byChance / explained) : 0;
  }
}
