package org.gfrft.core.fill.time;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.algebra.Statistics;

/**
 * Puts rows on evenly spaced steps by their times. A step may be empty, where rows were skipped, or
 * hold several rows, where some are off the schedule.
 */
public final class Timeline {
  /** The most steps between two rows. Little is remembered across so many. */
  static final int LONGEST_BREAK = 48;

  /**
   * Keeping a cycle may cost so many steps for each row, as for a shop that is open 6 hours a day.
   */
  private static final int STEPS_PER_ROW = 5;

  /**
   * A row keeps its distance from the row before while that leaves it within so many steps of its
   * time. Plain rounding would scatter stamps that lie halfway between two steps.
   */
  private static final double SLACK = 0.7;

  /** The rows in time order. */
  private final int[] order;

  private final int[] stepOfRow;

  /** In steps, like all times here. */
  private final double[] timeOfRow;

  private final double[] timeOfStep;

  /** Steps keep their place in every cycle that divides this; 0 if no break was shortened. */
  private final int keptCycle;

  /** The first step's number on its clock, if the rows have stamps. */
  private final OptionalLong firstTick;

  private Timeline(
      int[] order,
      int[] stepOfRow,
      double[] timeOfRow,
      double[] timeOfStep,
      int keptCycle,
      OptionalLong firstTick) {
    this.order = order;
    this.stepOfRow = stepOfRow;
    this.timeOfRow = timeOfRow;
    this.timeOfStep = timeOfStep;
    this.keptCycle = keptCycle;
    this.firstTick = firstTick;
  }

  /** Returns one step for each row, as they come. */
  public static Timeline even(int rows) {
    return inOrder(IntStream.range(0, rows).toArray());
  }

  private static Timeline inOrder(int[] order) {
    int[] steps = new int[order.length];
    IntStream.range(0, order.length).forEach(step -> steps[order[step]] = step);
    return new Timeline(
        order,
        steps,
        Arrays.stream(steps).asDoubleStream().toArray(),
        IntStream.range(0, order.length).asDoubleStream().toArray(),
        0,
        OptionalLong.empty());
  }

  /** Returns a clock's steps. Long breaks are shortened, by whole cycles if that is affordable. */
  static Timeline of(double[] times, Clock clock) {
    int[] order = Statistics.order(times);
    if (clock.step() == 0) {
      return inOrder(order);
    }
    double[] timeOfRow =
        Arrays.stream(times).map(t -> (t - times[order[0]]) / clock.step()).toArray();
    double start = (times[order[0]] - clock.origin()) / clock.step();
    double[] ticks = new double[order.length];
    double[] intervals = new double[order.length];
    ticks[0] = Math.rint(start);
    for (int k = 1; k < order.length; k++) {
      double time = start + timeOfRow[order[k]];
      double kept = ticks[k - 1] + Math.rint(timeOfRow[order[k]] - timeOfRow[order[k - 1]]);
      ticks[k] = Math.abs(kept - time) <= SLACK ? kept : Math.max(ticks[k - 1], Math.rint(time));
      intervals[k] = ticks[k] - ticks[k - 1];
    }
    int[] inCycle =
        Arrays.stream(intervals).mapToInt(one -> shortened(one, clock.cycle())).toArray();
    boolean affordable =
        clock.cycle() > 1
            && Arrays.stream(inCycle).asLongStream().sum()
                <= (long) STEPS_PER_ROW * times.length + LONGEST_BREAK;
    int[] strides = affordable ? inCycle : strides(intervals);
    boolean whole = IntStream.range(0, strides.length).allMatch(k -> strides[k] == intervals[k]);
    int[] stepOfRow = new int[times.length];
    double[] timeOfStep = new double[1 + Arrays.stream(strides).sum()];
    for (int k = 0, step = 0; k < order.length; k++) {
      step += strides[k];
      stepOfRow[order[k]] = step;
      // A step has the time of the row nearest to it.
      double due = ticks[k] - start;
      if (strides[k] > 0
          || Math.abs(timeOfRow[order[k]] - due) < Math.abs(timeOfStep[step] - due)) {
        timeOfStep[step] = timeOfRow[order[k]];
      }
      for (int back = 1; back < strides[k]; back++) {
        double pause = timeOfStep[step] - timeOfStep[step - strides[k]];
        timeOfStep[step - back] = timeOfStep[step] - back * pause / strides[k];
      }
    }
    return new Timeline(
        order,
        stepOfRow,
        timeOfRow,
        timeOfStep,
        whole ? 0 : affordable ? clock.cycle() : 1,
        OptionalLong.of((long) ticks[0]));
  }

  private static int shortened(double steps, int cycle) {
    return (int) (steps <= LONGEST_BREAK ? steps : LONGEST_BREAK + (steps - LONGEST_BREAK) % cycle);
  }

  /** Shortens the longest intervals until empty steps are the minority. */
  private static int[] strides(double[] intervals) {
    for (int longest = LONGEST_BREAK; ; longest /= 2) {
      int limit = longest;
      int[] strides =
          Arrays.stream(intervals).mapToInt(one -> (int) Math.min(limit, one)).toArray();
      if (Arrays.stream(strides).asLongStream().sum() < 2L * intervals.length + LONGEST_BREAK - 1) {
        return strides;
      }
    }
  }

  /** Returns these rows and then, after a long break of whole cycles, the other's. */
  Timeline then(Timeline other, int cycle) {
    int whole = cycle <= steps() + other.steps() ? cycle : 1;
    int stride = 1 + whole * ((LONGEST_BREAK - 2) / whole + 1);
    int shift = steps() - 1 + stride;
    double end = timeOfStep[steps() - 1];
    DoubleUnaryOperator later = time -> end + stride + time;
    return new Timeline(
        Ints.concat(order, Arrays.stream(other.order).map(row -> row + order.length).toArray()),
        Ints.concat(stepOfRow, Arrays.stream(other.stepOfRow).map(step -> step + shift).toArray()),
        Doubles.concat(timeOfRow, Arrays.stream(other.timeOfRow).map(later).toArray()),
        Doubles.concat(
            timeOfStep,
            IntStream.range(1, stride).mapToDouble(step -> end + step).toArray(),
            Arrays.stream(other.timeOfStep).map(later).toArray()),
        keeps(whole) && other.keeps(whole) ? whole : 1,
        other.firstTick.stream().map(tick -> tick - shift).findAny());
  }

  /** Returns whether steps t and t + cycle lie at the same point of a cycle in true time. */
  public boolean keeps(int cycle) {
    return keptCycle % cycle == 0;
  }

  /** Returns whether its steps are those of a clock. */
  public boolean hasTimes() {
    return firstTick.isPresent();
  }

  long firstTick() {
    return firstTick.orElse(0);
  }

  int steps() {
    return timeOfStep.length;
  }

  /** Returns whether some step holds several rows. */
  public boolean sharesSteps() {
    return stepsOf(0, order.length).length < order.length;
  }

  /** Returns the rows in time order. */
  public int[] order() {
    return order.clone();
  }

  public int stepOf(int row) {
    return stepOfRow[row];
  }

  public double timeOf(int row) {
    return timeOfRow[row];
  }

  public double timeOfStep(int step) {
    return timeOfStep[step];
  }

  /** Returns each step's time, counted from the first's. */
  public double[] times() {
    return Arrays.stream(timeOfStep).map(time -> time - timeOfStep[0]).toArray();
  }

  /** Returns the steps of the rows {@code from} to {@code to} − 1, ascending and each once. */
  public int[] stepsOf(int from, int to) {
    BitSet steps = new BitSet();
    Arrays.stream(stepOfRow, from, to).forEach(steps::set);
    return steps.stream().toArray();
  }

  /** Returns the series of a table of these rows. A step takes the readings nearest in time. */
  public Matrix series(Matrix table) {
    int steps = steps();
    double[] series = new double[Math.multiplyExact(table.columns(), steps)];
    Arrays.fill(series, Double.NaN);
    double[] nearness = new double[order.length];
    Arrays.setAll(nearness, row -> -Math.abs(timeOfRow[row] - timeOfStep[stepOfRow[row]]));
    for (int row : Statistics.order(nearness)) {
      double[] readings = table.row(row);
      for (int i = 0, cell = stepOfRow[row]; i < readings.length; i++, cell += steps) {
        series[cell] = Double.isNaN(readings[i]) ? series[cell] : readings[i];
      }
    }
    return Matrix.wrap(table.columns(), steps, series);
  }

  /**
   * Returns the cells of the gaps that span more than so many steps of time.
   *
   * @param firstRow earlier rows are a history, and a gap goes on there only if no pause parts it
   *     from the table
   */
  public Cells inGapsLongerThan(int most, Matrix table, int firstRow) {
    if (most == Integer.MAX_VALUE) {
      return (sensor, step) -> false;
    }
    Matrix series = series(table);
    int[] own = stepsOf(firstRow, order.length);
    int[] all = stepsOf(0, order.length);
    int first = Arrays.binarySearch(all, own[0] - 1) >= 0 ? 0 : own[0];
    int end = own[own.length - 1] + 1;
    int last = Arrays.binarySearch(all, end) >= 0 ? steps() - 1 : end - 1;
    BitSet cells = new BitSet();
    for (int sensor = 0; sensor < series.rows(); sensor++) {
      for (Gap gap : Gap.all(sensor, series.row(sensor))) {
        double span =
            timeOfStep[Math.min(last, gap.end() - 1)] - timeOfStep[Math.max(first, gap.start())];
        if (Math.rint(span) >= most) {
          cells.set(sensor * steps() + gap.start(), sensor * steps() + gap.end());
        }
      }
    }
    return (sensor, step) -> cells.get(sensor * steps() + step);
  }
}
