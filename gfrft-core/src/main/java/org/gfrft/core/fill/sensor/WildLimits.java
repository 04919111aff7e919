package org.gfrft.core.fill.sensor;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.core.algebra.Statistics;

/**
 * Tells a sensor's lone wild readings from its true ones. A wild reading jumps away from both
 * readings beside it, by far more than the sensor's other changes.
 *
 * @param jump the least such jump, for each step between the readings
 * @param far a jump that is wild across any distance, and at the first or the last reading
 */
public record WildLimits(double jump, double far) {
  /** For a sensor with no reading that could be called wild. */
  public static final WildLimits NONE = new WildLimits(Sensor.NONE, Sensor.NONE);

  // It takes so many changes to know their size. A sensor that mostly stands still, such as a rain
  // gauge, needs more, since its few changes are its events.
  private static final int FEWEST_CHANGES = 6;
  private static final int FEWEST_EVENTS = 40;

  /** So many times the changes' ninth decile is 11 deviations of a normal change. */
  private static final double DECILES = 7;

  // In widths of the range of all but the outermost 1% of the readings: a jump that is far, and one
  // that is wild however long the changes' tail.
  private static final double FAR_RANGES = 2;
  private static final double MOST_RANGES = 10;
  private static final double OUTERMOST = 0.01;

  /** So many values fix the quantiles well enough, and are quick to sort. */
  private static final int SAMPLE = 500;

  /** In a storm all changes are large, so a jump must also be so many times those around it. */
  private static final double STANDS_OUT = 3;

  // Spikes in more than this share of the readings, and more than so many, are usual for the
  // sensor.
  private static final double USUAL_SPIKES_SHARE = 0.02;
  private static final int USUAL_SPIKES = 3;

  /** Returns the limits for some readings in time order, without gaps. */
  public static WildLimits of(double[] known) {
    double[] all = new double[known.length];
    int count = 0;
    for (int k = 1; k < known.length; k++) {
      if (known[k] != known[k - 1]) {
        all[count++] = Math.abs(known[k] - known[k - 1]);
      }
    }
    if (count < Math.max(FEWEST_CHANGES, Math.min(FEWEST_EVENTS, known.length - 1 - count))) {
      return NONE;
    }
    double[] changes = sortedSample(all, count);
    // A wild reading makes two changes, which must not set their own limit.
    double decile = Math.min(Statistics.quantile(changes, 0.9), changes[changes.length - 3]);
    double tail = decile / Statistics.quantile(changes, 0.5);
    double[] sorted = sortedSample(known, known.length);
    int outermost = (int) Math.ceil(OUTERMOST * sorted.length);
    double range = Math.max(decile, sorted[sorted.length - 1 - outermost] - sorted[outermost]);
    double jump = Math.min(MOST_RANGES * range, decile * Math.max(DECILES, tail * tail));
    WildLimits limits = new WildLimits(jump, Math.max(jump, FAR_RANGES * range));
    return areUsual(limits.find(known, k -> k), known.length) ? NONE : limits;
  }

  /** Draws the sample at random, since even steps might meet only one point of a cycle. */
  private static double[] sortedSample(double[] values, int count) {
    return Statistics.sorted(
        count <= SAMPLE
            ? Arrays.copyOf(values, count)
            : new SplittableRandom(0).ints(SAMPLE, 0, count).mapToDouble(k -> values[k]).toArray());
  }

  /** Returns whether a jump is too large to be true even if other sensors make one with it. */
  boolean isAbsurd(double change) {
    return change > MOST_RANGES / FAR_RANGES * far;
  }

  /** Spikes that are many, or that come at regular intervals, are part of the signal. */
  private static boolean areUsual(int[] spikes, int readings) {
    double[] intervals = new double[Math.max(0, spikes.length - 1)];
    Arrays.setAll(intervals, k -> spikes[k + 1] - spikes[k]);
    double usual = Statistics.median(intervals);
    // Gaps shorten an interval that is counted in readings.
    long regular =
        Arrays.stream(intervals).filter(one -> Math.abs(one - usual) <= usual / 10).count();
    return spikes.length > USUAL_SPIKES
        && (spikes.length > USUAL_SPIKES_SHARE * readings || 4 * regular > 3L * intervals.length);
  }

  /**
   * Returns the places of the wild ones among some readings.
   *
   * @param time gives the time, in steps, of the reading at a place
   */
  int[] find(double[] known, IntToDoubleFunction time) {
    return IntStream.range(0, known.length > 1 ? known.length : 0)
        .filter(
            k -> Math.abs(known[k] - known[k == 0 ? 1 : k - 1]) > jump && isWild(known, time, k))
        .toArray();
  }

  private boolean isWild(double[] known, IntToDoubleFunction time, int k) {
    int last = known.length - 1;
    boolean inside = k > 0 && k < last;
    double least = Sensor.NONE;
    // The side with the smaller step counts, since the other may hold another wild reading.
    double smallerStep = Sensor.NONE;
    double around = inside ? Math.abs(known[k + 1] - known[k - 1]) : 0;
    for (int side = k > 0 ? -1 : 1; side <= (k < last ? 1 : -1); side += 2) {
      double change = Math.abs(known[k] - known[k + side]);
      double distance = Math.max(1, Math.abs(time.applyAsDouble(k) - time.applyAsDouble(k + side)));
      if (change <= (inside ? Math.min(far, jump * distance) : far)) {
        return false;
      }
      least = Math.min(least, change);
      int beyond = Math.max(0, Math.min(last, k + 2 * side));
      smallerStep =
          beyond == k + side
              ? smallerStep
              : Math.min(smallerStep, Math.abs(known[k + side] - known[beyond]));
    }
    return least > STANDS_OUT * Math.max(around, Sensor.isSet(smallerStep) ? smallerStep : 0)
        && last > 1;
  }
}
