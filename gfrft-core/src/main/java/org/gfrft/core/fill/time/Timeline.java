package org.gfrft.core.fill.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;

/** Puts rows on evenly spaced steps, in time order, with empty steps where rows were skipped. */
public final class Timeline {
  /** The most steps between two rows. Little is remembered across so many. */
  static final int LONGEST_BREAK = 48;

  /**
   * Keeping a cycle may cost so many steps for each row, as for a shop that is open 6 hours a day.
   */
  private static final int STEPS_PER_ROW = 5;

  private final int[] stepOfRow;
  private final double[] timeOfStep;

  /** Steps keep their place in every cycle that divides this; 0 if no break was shortened. */
  private final int keptCycle;

  private Timeline(int[] stepOfRow, double[] timeOfStep, int keptCycle) {
    this.keptCycle = keptCycle;
    this.stepOfRow = stepOfRow;
    this.timeOfStep = timeOfStep;
  }

  /** Returns one step for each row, as they come. */
  public static Timeline even(int rows) {
    return new Timeline(
        IntStream.range(0, rows).toArray(), IntStream.range(0, rows).asDoubleStream().toArray(), 0);
  }

  /** Returns the median interval between times, or 0 if they mostly repeat. */
  public static double usualInterval(double[] times) {
    double[] sorted = Arrays.stream(times).sorted().toArray();
    double[] intervals =
        IntStream.range(1, times.length)
            .mapToDouble(k -> sorted[k] - sorted[k - 1])
            .sorted()
            .toArray();
    return intervals.length == 0 ? 0 : intervals[(intervals.length - 1) / 2];
  }

  /** Returns the longest of some ascending periods, or 1. */
  public static int cycle(List<Integer> periods) {
    return periods.isEmpty() ? 1 : periods.get(periods.size() - 1);
  }

  /**
   * Returns steps of a usual interval. Rows with the same time keep their order.
   *
   * @param cycle long breaks are shortened by whole cycles of so many steps, if that is affordable
   */
  public static Timeline of(double[] times, double usual, int cycle) {
    int[] order =
        IntStream.range(0, times.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> times[row]))
            .mapToInt(row -> row)
            .toArray();
    double[] intervals = new double[times.length - 1];
    Arrays.setAll(intervals, k -> times[order[k + 1]] - times[order[k]]);
    // Stamps that mostly repeat are coarser than the rows, and give only their order.
    Arrays.setAll(intervals, k -> usual > 0 ? intervals[k] / usual : 1);
    int[] inCycle =
        Arrays.stream(intervals).mapToInt(interval -> shortened(interval, cycle)).toArray();
    boolean affordable =
        cycle > 1
            && Arrays.stream(inCycle).asLongStream().sum()
                <= (long) STEPS_PER_ROW * times.length + LONGEST_BREAK;
    int[] strides = affordable ? inCycle : strides(intervals);
    boolean whole =
        IntStream.range(0, strides.length).allMatch(k -> strides[k] >= Math.rint(intervals[k]));
    int[] stepOfRow = new int[times.length];
    double[] timeOfStep = new double[1 + Arrays.stream(strides).sum()];
    int step = 0;
    for (int k = 0; k < strides.length; k++) {
      for (int part = 0; part < strides[k]; part++, step++) {
        timeOfStep[step + 1] = timeOfStep[step] + intervals[k] / strides[k];
      }
      stepOfRow[order[k + 1]] = step;
    }
    return new Timeline(stepOfRow, timeOfStep, whole ? 0 : affordable ? cycle : 1);
  }

  private static int shortened(double interval, int cycle) {
    double steps = Math.max(1, Math.rint(interval));
    return (int) (steps <= LONGEST_BREAK ? steps : LONGEST_BREAK + (steps - LONGEST_BREAK) % cycle);
  }

  /** Returns whether steps t and t + cycle lie at the same point of a cycle in true time. */
  public boolean keeps(int cycle) {
    return keptCycle % cycle == 0;
  }

  /** Rounds intervals to steps, and shortens the longest until empty steps are the minority. */
  private static int[] strides(double[] intervals) {
    for (int longest = LONGEST_BREAK; ; longest /= 2) {
      int limit = longest;
      int[] strides =
          Arrays.stream(intervals)
              .mapToInt(interval -> (int) Math.max(1, Math.min(limit, Math.rint(interval))))
              .toArray();
      if (Arrays.stream(strides).asLongStream().sum() <= 2L * intervals.length + LONGEST_BREAK) {
        return strides;
      }
    }
  }

  /** Returns these rows and then, after a long break of whole cycles, the other's. */
  public Timeline then(Timeline other, int cycle) {
    int whole = cycle <= steps() + other.steps() ? cycle : 1;
    int stride = 1 + whole * ((LONGEST_BREAK - 2) / whole + 1);
    int shift = steps() - 1 + stride;
    double end = timeOfStep[steps() - 1];
    DoubleStream pause = IntStream.range(1, stride).mapToDouble(step -> end + step);
    DoubleStream later = Arrays.stream(other.timeOfStep).map(time -> end + stride + time);
    return new Timeline(
        IntStream.concat(
                Arrays.stream(stepOfRow), Arrays.stream(other.stepOfRow).map(s -> s + shift))
            .toArray(),
        DoubleStream.concat(Arrays.stream(timeOfStep), DoubleStream.concat(pause, later)).toArray(),
        keeps(whole) && other.keeps(whole) ? whole : 1);
  }

  int lastRowsStep() {
    return stepOfRow[stepOfRow.length - 1];
  }

  int steps() {
    return timeOfStep.length;
  }

  /** Returns the step of each row from the given one on. */
  public int[] stepsFrom(int firstRow) {
    return Arrays.copyOfRange(stepOfRow, firstRow, stepOfRow.length);
  }

  /** Returns each step's time, in usual intervals. */
  public double[] times() {
    return timeOfStep.clone();
  }

  /** Returns the series of a table that has one row for each of this timeline's. */
  public Matrix series(Matrix table) {
    int[] rowOfStep = new int[steps()];
    Arrays.fill(rowOfStep, -1);
    for (int row = 0; row < stepOfRow.length; row++) {
      rowOfStep[stepOfRow[row]] = row;
    }
    return Matrix.of(
        table.columns(),
        steps(),
        (sensor, step) -> rowOfStep[step] < 0 ? Double.NaN : table.get(rowOfStep[step], sensor));
  }
}
