package org.gfrft.io.time;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Parses the labels of one column. Most differ from the one before only in the clock's digits. What
 * each of those is worth is found once for each shape of label, by parsing it with a 0 and a 1 in
 * that place; after that, such labels are read without a pattern and many times faster.
 */
final class StampCache {
  private static final int MOST_SHAPES = 1000;
  private static final double UNTRIED = -1;
  private static final Pattern HALF = Pattern.compile("(?i)[ap]\\.?m\\b");

  private final Map<String, double[]> weightsOfShapes = new HashMap<>();
  private String known = "";
  private Optional<Stamp> stamp = Optional.empty();
  // The seconds that each digit of the known label is worth; NaN for those of the date or the zone.
  private double[] weights = {};

  Optional<Stamp> parse(String label) {
    double later = stamp.isPresent() ? secondsAfterKnown(label) : Double.NaN;
    if (!Double.isNaN(later)) {
      return stamp.map(same -> new Stamp(same.day(), toNanos(same.clock() + later), same.offset()));
    }
    known = label;
    stamp = Stamp.parse(label);
    if (weightsOfShapes.size() == MOST_SHAPES) {
      weightsOfShapes.clear();
    }
    weights =
        stamp.isEmpty()
            ? weights
            : weightsOfShapes.computeIfAbsent(shape(label), StampCache::untried);
    return stamp;
  }

  /** Returns NaN unless the label differs in nothing but the clock's digits. */
  private double secondsAfterKnown(String label) {
    if (label.length() != known.length()) {
      return Double.NaN;
    }
    double seconds = 0;
    for (int i = 0; i < label.length() && !Double.isNaN(seconds); i++) {
      char now = label.charAt(i);
      char then = known.charAt(i);
      if (now != then) {
        double weight = isDigit(now) && isDigit(then) ? weight(i) : Double.NaN;
        boolean digitOutOfRange =
            weight == 10 * Stamp.HOUR ? now > '2' : (weight == 600 || weight == 10) && now > '5';
        seconds += digitOutOfRange ? Double.NaN : weight * (now - then);
      }
    }
    return seconds;
  }

  private double weight(int at) {
    if (weights[at] == UNTRIED) {
      Optional<Stamp> zero = Stamp.parse(known.substring(0, at) + '0' + known.substring(at + 1));
      Optional<Stamp> one = Stamp.parse(known.substring(0, at) + '1' + known.substring(at + 1));
      boolean inClock =
          zero.isPresent()
              && one.isPresent()
              && zero.get().day().equals(one.get().day())
              && zero.get().offset().equals(one.get().offset());
      double weight =
          inClock ? toNanos(one.orElseThrow().clock() - zero.orElseThrow().clock()) : Double.NaN;
      // With AM and PM, 12 comes before 1.
      boolean twelveHours = Math.abs(weight) >= Stamp.HOUR && HALF.matcher(known).find();
      weights[at] = twelveHours ? Double.NaN : weight;
    }
    return weights[at];
  }

  private static String shape(String label) {
    char[] shape = label.toCharArray();
    for (int i = 0; i < shape.length; i++) {
      shape[i] = isDigit(shape[i]) ? '0' : shape[i];
    }
    return new String(shape);
  }

  private static double[] untried(String shape) {
    double[] weights = new double[shape.length()];
    Arrays.fill(weights, UNTRIED);
    return weights;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static double toNanos(double seconds) {
    return Math.rint(seconds * 1e9) / 1e9;
  }
}
