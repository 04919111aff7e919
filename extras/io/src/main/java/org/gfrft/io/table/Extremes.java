package org.gfrft.io.table;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gfrft.io.shape.Numerals;

/** The highest and lowest readings, among which a marker of gaps such as 9999 would stand out. */
final class Extremes {
  private static final int KEPT = 8;
  private static final int MOST_MARKERS = 3;
  private static final Pattern USUAL_MARKER =
      Pattern.compile("-?(99+(\\.9+)?|9\\.99+|3276[78]|65535)");

  private final End highest = new End();
  private final End lowest = new End();
  private long count;

  /** The largest distinct values so far, from the top, and how often each came. */
  private static final class End {
    private final double[] values = new double[KEPT];
    private final long[] counts = new long[KEPT];

    End() {
      Arrays.fill(values, Double.NEGATIVE_INFINITY);
    }

    void add(double value) {
      if (value < values[KEPT - 1]) {
        return;
      }
      int at = 0;
      while (value < values[at]) {
        at++;
      }
      if (value > values[at]) {
        System.arraycopy(values, at, values, at + 1, KEPT - 1 - at);
        System.arraycopy(counts, at, counts, at + 1, KEPT - 1 - at);
        values[at] = value;
        counts[at] = 0;
      }
      counts[at]++;
    }

    void copyTo(Map<Double, Long> all, int sign) {
      for (int i = 0; i < KEPT && counts[i] > 0; i++) {
        all.put(sign * values[i] + 0.0, counts[i]);
      }
    }
  }

  void add(double reading) {
    count++;
    highest.add(reading);
    lowest.add(-reading);
  }

  long count() {
    return count;
  }

  /**
   * Returns the values far outside the others that repeat or are usual markers, with their counts.
   */
  Map<Double, Long> outliers() {
    NavigableMap<Double, Long> counts = new TreeMap<>();
    highest.copyTo(counts, 1);
    lowest.copyTo(counts, -1);
    double[] sorted = counts.keySet().stream().mapToDouble(value -> value).toArray();
    if (sorted.length < 2) {
      return Map.of();
    }
    // The range of true readings grows from the middle, until it meets a wide gap at either end.
    int low = Math.min(MOST_MARKERS, sorted.length / 3);
    int high = sorted.length - 1 - low;
    if (sorted.length == 2) {
      low = isUsualMarker(sorted[0]) ? 1 : 0;
      high = low;
    }
    while (true) {
      double range = sorted[high] - sorted[low];
      if (high + 1 < sorted.length
          && !isFar(sorted[high + 1], sorted[high], sorted[Math.max(low, high - 3)], range)) {
        high++;
      } else if (low > 0
          && !isFar(sorted[low - 1], sorted[low], sorted[Math.min(high, low + 3)], range)) {
        low--;
      } else {
        break;
      }
    }
    counts.subMap(sorted[low], true, sorted[high], true).clear();
    // A few distinct values, such as states, have no range to speak of.
    boolean graded = high - low >= 4;
    double size = Math.max(Math.abs(sorted[low]), Math.abs(sorted[high]));
    counts
        .entrySet()
        .removeIf(
            far ->
                !isUsualMarker(far.getKey())
                    && !(graded && (far.getValue() > 1 || Math.abs(far.getKey()) > 1e6 * size)));
    return counts;
  }

  /**
   * Returns whether a value is far beyond the readings.
   *
   * @param edge the outermost reading on its side
   * @param inner one a little further in, to show how closely readings lie there
   */
  private static boolean isFar(double value, double edge, double inner, double range) {
    double gap = Math.abs(value - edge);
    double spacing = Math.abs(edge - inner);
    boolean negative = value < 0 && value < edge;
    if (isUsualMarker(value)) {
      return gap > 5 * spacing || gap > range || (negative && edge >= 0);
    }
    return gap > (value == 0 ? 5 : 2) * range
        || (negative && -value > 10 * Math.max(-edge, spacing));
  }

  private static boolean isUsualMarker(double value) {
    return USUAL_MARKER.matcher(spelled(value)).matches();
  }

  /** Spells 999.9 so, even where single precision has made it 999.9000244140625. */
  static String spelled(double value) {
    boolean single =
        value == (float) value && (value != Math.rint(value) || Math.abs(value) > 1e15);
    return Numerals.format(single ? Double.parseDouble(Float.toString((float) value)) : value);
  }
}
