package org.gfrft.core.part;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Where a table's blocks of B rows lie. A block never spans a break in time. */
public final class BlockRows {
  /** Rows are evenly spaced while no step is this many times another; clocks jitter. */
  private static final double BREAK = 1.5;

  private BlockRows() {}

  /** Returns times for rows that have none. */
  public static double[] evenTimes(int rows) {
    return IntStream.range(0, rows).asDoubleStream().toArray();
  }

  /** Returns the first row of each block, taken from the top wherever B rows are evenly spaced. */
  public static int[] blocks(int size, double[] times) {
    return starts(size, times, size);
  }

  /** Returns the first row of every B evenly spaced rows, overlapping or not. */
  static int[] windows(int size, double[] times) {
    return starts(size, times, 1);
  }

  private static int[] starts(int size, double[] times, int stride) {
    IntStream.Builder starts = IntStream.builder();
    for (int row = 0; size > 1 && row + size <= times.length; ) {
      boolean even = isEven(times, row, size);
      if (even) {
        starts.add(row);
      }
      row += even ? stride : 1;
    }
    return starts.build().toArray();
  }

  private static boolean isEven(double[] times, int first, int size) {
    double direction = Math.signum(times[first + 1] - times[first]);
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int row = first + 1; row < first + size; row++) {
      double step = direction * (times[row] - times[row - 1]);
      least = Math.min(least, step);
      most = Math.max(most, step);
    }
    return least > 0 && most <= BREAK * least;
  }

  /** Returns the rows that lie in no block. */
  public static int[] alone(int size, int[] blocks, int rows) {
    BitSet taken = new BitSet(rows);
    Arrays.stream(blocks).forEach(start -> taken.set(start, start + size));
    taken.flip(0, rows);
    return taken.stream().toArray();
  }
}
