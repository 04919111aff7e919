package org.gfrft.core.fill;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.time.Timeline;

/**
 * Series to fill, on the steps of their job's timeline.
 *
 * @param stepOfRow the step of each row of the table. The others are the history's, or empty.
 * @param maxGap longer gaps, in usual intervals, stay empty
 */
public record FillTask(Matrix series, List<Integer> stepOfRow, int maxGap, FillJob job) {
  /**
   * Puts rows on their steps.
   *
   * @param rows the history's rows and then the table's
   * @param firstRow where the table begins
   */
  public static FillTask of(Matrix rows, int firstRow, int maxGap, FillJob job) {
    Timeline timeline = job.timeline();
    return new FillTask(
        timeline.series(rows),
        Arrays.stream(timeline.stepsFrom(firstRow)).boxed().toList(),
        maxGap,
        job);
  }

  static FillTask whole(Matrix series, FillJob job) {
    return new FillTask(
        series, IntStream.range(0, series.columns()).boxed().toList(), Integer.MAX_VALUE, job);
  }

  /** Returns the table's own steps, ascending. */
  int[] steps() {
    return stepOfRow.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  /** Returns the table's rows of some series. */
  Matrix table(Matrix filled) {
    return filled.transpose().selectRows(stepOfRow.stream().mapToInt(Integer::intValue).toArray());
  }
}
