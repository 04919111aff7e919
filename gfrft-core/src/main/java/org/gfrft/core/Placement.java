package org.gfrft.core;

import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.core.input.Summary;
import org.gfrft.core.sampling.VarianceReduction.Step;

/** What {@link Placing#place} found: nodes to measure, best first. */
public final class Placement {
  private final double priorVariance;
  private final List<Step> steps;
  private final int kept;
  private final List<String> notes;

  Placement(double priorVariance, List<Step> steps, int kept, List<String> notes) {
    this.priorVariance = priorVariance;
    this.steps = steps;
    this.kept = kept;
    this.notes = notes;
  }

  /** Returns the kept nodes as they were given, then each node that lowers the error most. */
  public int[] nodes() {
    return steps.stream().mapToInt(Step::node).toArray();
  }

  /** Returns how many of the first nodes were kept, not chosen. */
  public int kept() {
    return kept;
  }

  /**
   * Returns the mean squared error in decibels that the covariance predicts when the first so many
   * nodes are read, from 0 to K. Without a history, the signal's power is taken as 0 dB.
   */
  public double expectedError(int count) {
    return Decibels.of(count == 0 ? priorVariance : steps.get(count - 1).meanVariance());
  }

  /** Returns what the user should know about the run, such as a parameter that was chosen. */
  public List<String> notes() {
    return notes;
  }

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() {
    List<String> lines =
        IntStream.range(0, steps.size())
            .mapToObj(
                i ->
                    "node "
                        + steps.get(i).node()
                        + (i < kept ? ", kept: " : ": ")
                        + Summary.decibels(expectedError(i + 1)))
            .toList();
    return Summary.of(
        "placement of "
            + Summary.count(steps.size(), "sensor")
            + "; the predicted error falls from "
            + Summary.decibels(expectedError(0)),
        lines,
        notes);
  }
}
