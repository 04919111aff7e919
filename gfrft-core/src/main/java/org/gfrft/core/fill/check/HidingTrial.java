package org.gfrft.core.fill.check;

import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;

/**
 * One round of hiding. The estimators learn from the first probe's series, and are scored on all
 * probes.
 */
public record HidingTrial(List<Probe> probes) {
  /**
   * Consecutive steps of a holdout.
   *
   * @param series those steps, without the hidden readings
   * @param firstStep the holdout's step at which they begin
   * @param steps the steps of these series whose hidden readings are scored
   * @param origins steps that are scored once more, with no later step in view
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Probe(Holdout holdout, Matrix series, int firstStep, int[] steps, int[] origins) {
    /** Returns the probe of one step and so many before it. */
    public Probe endingAt(int step, int context) {
      int first = Math.max(0, step - context);
      return new Probe(
          holdout,
          series.selectColumns(IntStream.rangeClosed(first, step).toArray()),
          firstStep + first,
          new int[] {step - first},
          new int[0]);
    }
  }
}
