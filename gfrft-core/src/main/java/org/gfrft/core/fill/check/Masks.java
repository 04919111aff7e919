package org.gfrft.core.fill.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;

/** Draws the cells to hide in a pattern of gaps, whatever the real gaps are like. */
public final class Masks {
  private Masks() {}

  /** Takes one cell. */
  @FunctionalInterface
  public interface Hider {
    /** Returns whether a reading was newly hidden. */
    boolean hide(int sensor, int step);
  }

  /**
   * Hides a share of some series' readings in runs of steps, placed at random.
   *
   * @param together whether a run is of all sensors at once, and not of one
   */
  public static void runs(
      Matrix series,
      double share,
      int shortest,
      int longest,
      boolean together,
      SplittableRandom random,
      Hider hider) {
    int steps = series.columns();
    long readings = Arrays.stream(Observed.counts(series)).asLongStream().sum();
    // Short tables get shorter runs, and a hider that refuses cells must not be asked for ever.
    int most = Math.max(1, Math.min(longest, steps / 4));
    long tries = 20L * steps * (together ? 1 : series.rows());
    for (long hidden = 0; hidden < Math.round(share * readings) && tries-- > 0; ) {
      int length = random.nextInt(Math.min(shortest, most), most + 1);
      int start = random.nextInt(1 - length, steps);
      int first = together ? 0 : random.nextInt(series.rows());
      for (int sensor = first; sensor < (together ? series.rows() : first + 1); sensor++) {
        for (int t = Math.max(0, start); t < Math.min(steps, start + length); t++) {
          hidden += hider.hide(sensor, t) ? 1 : 0;
        }
      }
    }
  }

  /** Hides all readings of a share of the sensors that have any. */
  public static void sensors(Matrix series, double share, SplittableRandom random, Hider hider) {
    int[] counts = Observed.counts(series.transpose());
    List<Integer> read =
        new ArrayList<>(
            IntStream.range(0, counts.length).filter(i -> counts[i] > 0).boxed().toList());
    Collections.shuffle(read, new Random(random.nextLong()));
    for (int sensor : read.subList(0, (int) Math.round(share * read.size()))) {
      IntStream.range(0, series.columns()).forEach(step -> hider.hide(sensor, step));
    }
  }
}
