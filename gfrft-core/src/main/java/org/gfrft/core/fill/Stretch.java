package org.gfrft.core.fill;

import java.util.Arrays;
import java.util.OptionalLong;
import org.gfrft.api.Matrix;

/**
 * Consecutive steps to work on.
 *
 * @param times each step's, in steps. They lie further apart where a break was shortened.
 * @param wanted the steps whose gaps are to be estimated, ascending. The others are context.
 * @param firstStep the number of step 0 on the timeline that was learned from, if that is known
 */
@SuppressWarnings("ArrayRecordComponent")
public record Stretch(
    Matrix series, double[] times, int[] wanted, OptionalLong firstStep, EstimatorOptions options) {
  /** Returns steps of a job's own timeline, which begin at one of its steps. */
  static Stretch of(Matrix series, int[] wanted, int firstStep, FillJob job) {
    return new Stretch(
        series,
        Arrays.copyOfRange(job.timeline().times(), firstStep, firstStep + series.columns()),
        wanted,
        job.timeline().hasTimes() ? OptionalLong.of(firstStep) : OptionalLong.empty(),
        new EstimatorOptions(job.algebra(), true, job.notes()));
  }

  Stretch with(Matrix other) {
    return new Stretch(other, times, wanted, firstStep, options);
  }
}
