package org.gfrft.core.fill;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;

/** Puts rows on evenly spaced steps, in time order, with empty steps where rows were skipped. */
public final class Timeline {
  /** The most steps between two rows. Little is remembered across so many. */
  static final int LONGEST_BREAK = 48;

  private final int[] stepOfRow;
  private final double[] timeOfStep;

  private Timeline(int[] stepOfRow, double[] timeOfStep) {
    this.stepOfRow = stepOfRow;
    this.timeOfStep = timeOfStep;
  }

  /** Returns one step for each row, as they come. */
  public static Timeline even(int rows) {
    return new Timeline(
        IntStream.range(0, rows).toArray(), IntStream.range(0, rows).asDoubleStream().toArray());
  }

  /** Returns steps of the median interval. Rows with the same time keep their order. */
  public static Timeline of(double[] times) {
    int[] order =
        IntStream.range(0, times.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> times[row]))
            .mapToInt(row -> row)
            .toArray();
    double[] intervals = new double[times.length - 1];
    Arrays.setAll(intervals, k -> times[order[k + 1]] - times[order[k]]);
    double[] sorted = Arrays.stream(intervals).sorted().toArray();
    double usual = sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    // Stamps that mostly repeat are coarser than the rows, and give only their order.
    Arrays.setAll(intervals, k -> usual > 0 ? intervals[k] / usual : 1);
    int[] strides = strides(intervals);
    int[] stepOfRow = new int[times.length];
    double[] timeOfStep = new double[1 + Arrays.stream(strides).sum()];
    int step = 0;
    for (int k = 0; k < strides.length; k++) {
      for (int part = 0; part < strides[k]; part++, step++) {
        timeOfStep[step + 1] = timeOfStep[step] + intervals[k] / strides[k];
      }
      stepOfRow[order[k + 1]] = step;
    }
    return new Timeline(stepOfRow, timeOfStep);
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

  /** Returns these rows and then, after a long break, the other's. */
  public Timeline then(Timeline other) {
    int shift = steps() - 1 + LONGEST_BREAK;
    double end = timeOfStep[steps() - 1];
    DoubleStream pause = IntStream.range(1, LONGEST_BREAK).mapToDouble(step -> end + step);
    DoubleStream later = Arrays.stream(other.timeOfStep).map(time -> end + LONGEST_BREAK + time);
    return new Timeline(
        IntStream.concat(
                Arrays.stream(stepOfRow), Arrays.stream(other.stepOfRow).map(s -> s + shift))
            .toArray(),
        DoubleStream.concat(Arrays.stream(timeOfStep), DoubleStream.concat(pause, later))
            .toArray());
  }

  int steps() {
    return timeOfStep.length;
  }

  /** Returns the step of each row from the given one on. */
  int[] stepsFrom(int firstRow) {
    return Arrays.copyOfRange(stepOfRow, firstRow, stepOfRow.length);
  }

  /** Returns each step's time, in usual intervals. */
  double[] times() {
    return timeOfStep.clone();
  }

  /** Returns the series of a table that has one row for each of this timeline's. */
  Matrix series(Matrix table) {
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
