package org.gfrft.core.fill.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.time.Gap;

/**
 * Sorts gaps into kinds, each of which gets its own weights and band. Three things tell them apart:
 * the distance to the nearest reading, whether few, most or nearly all sensors are out at that
 * step, and whether the gap is a forecast, with no later reading.
 */
public final class GapKinds {
  /** Four distances, times three states of the row, times forecast or not. Files depend on it. */
  public static final int COUNT = 24;

  /** The kind of a reading, and of a gap that is another stage's to fill. */
  public static final int NONE = -1;

  // A kind is its class of distance, plus the first times the row's state, plus the second if it is
  // a forecast.
  private static final int DISTANCES = 4;
  private static final int FORECAST = 12;

  // The distances at which the second and the third class end.
  private static final int NEAR = 5;
  private static final int FAR = 30;

  /** A step is a blackout if less than one sensor in so many was read. */
  private static final int OUTAGE_SENSORS = 20;

  private final int steps;
  private final byte[] kinds;

  private final boolean inTime;

  private GapKinds(Matrix series, boolean inTime) {
    this.inTime = inTime;
    steps = series.columns();
    kinds = new byte[series.rows() * steps];
    Arrays.fill(kinds, (byte) NONE);
  }

  /** Sorts some sensors' gaps by their distance in time; if rows are no series, by their step. */
  public static GapKinds inTime(Matrix series, IntPredicate sensors, boolean isSeries) {
    GapKinds sorted = new GapKinds(series, true);
    int steps = series.columns();
    List<Gap> gaps = new ArrayList<>();
    int[] read = new int[steps];
    Arrays.fill(read, series.rows());
    for (int sensor = 0; sensor < series.rows(); sensor++) {
      for (Gap gap : Gap.all(sensor, series.row(sensor))) {
        for (int t = gap.start(); t < gap.end(); t++) {
          read[t]--;
        }
        gaps.add(gap);
      }
    }
    for (Gap gap : gaps) {
      for (int t = gap.start(); t < gap.end() && sensors.test(gap.sensor()); t++) {
        int before = gap.start() == 0 ? Integer.MAX_VALUE : t - gap.start() + 1;
        int after = gap.end() == steps ? Integer.MAX_VALUE : gap.end() - t;
        int kind =
            isSeries
                ? byDistance(Math.min(before, after)) + (gap.end() == steps ? FORECAST : 0)
                : 0;
        kind +=
            DISTANCES
                * (OUTAGE_SENSORS * read[t] < series.rows()
                    ? 2
                    : 2 * read[t] < series.rows() ? 1 : 0);
        sorted.kinds[gap.sensor() * steps + t] = (byte) kind;
      }
    }
    return sorted;
  }

  /**
   * Sorts the gaps of sensors never read by their hops to one that was, which are 0 for the rest.
   */
  public static GapKinds onGraph(Matrix series, int[] hops) {
    GapKinds sorted = new GapKinds(series, false);
    for (int sensor = 0; sensor < hops.length; sensor++) {
      for (int t = 0; hops[sensor] > 0 && t < sorted.steps; t++) {
        if (Double.isNaN(series.get(sensor, t))) {
          sorted.kinds[sensor * sorted.steps + t] = (byte) byDistance(hops[sensor]);
        }
      }
    }
    return sorted;
  }

  /** Returns the class of a distance, from 0 for the nearest. */
  static int byDistance(int distance) {
    return distance == 1 ? 0 : distance <= NEAR ? 1 : distance <= FAR ? 2 : 3;
  }

  /**
   * Returns the kind whose gaps are like these but nearer to a reading, unless these are nearest.
   */
  public static OptionalInt nearer(int kind) {
    return kind % DISTANCES == 0 ? OptionalInt.empty() : OptionalInt.of(kind - 1);
  }

  public static boolean isForecast(int kind) {
    return kind >= FORECAST;
  }

  public static int asForecast(int kind) {
    return kind % FORECAST + FORECAST;
  }

  /** Returns whether gaps of a kind that begin at one step are one event, as in an outage. */
  public boolean sharesOutages() {
    return inTime;
  }

  public int at(int sensor, int step) {
    return kinds[sensor * steps + step];
  }

  public boolean isEmpty(int[] someSteps) {
    for (int first = 0; first < kinds.length; first += steps) {
      for (int step : someSteps) {
        if (kinds[first + step] != NONE) {
          return false;
        }
      }
    }
    return true;
  }

  /** Takes one gap. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int sensor, int step, int kind);
  }

  /** Visits the gaps at some steps, sensor by sensor. */
  public void forEach(int[] someSteps, Visitor visitor) {
    for (int sensor = 0; sensor * steps < kinds.length; sensor++) {
      for (int step : someSteps) {
        if (at(sensor, step) != NONE) {
          visitor.visit(sensor, step, at(sensor, step));
        }
      }
    }
  }
}
