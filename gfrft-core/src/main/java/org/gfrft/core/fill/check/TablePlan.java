package org.gfrft.core.fill.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.time.Cells;

/** The plan for a table at hand, whose gaps are known: it hides {@link GapCopies} of them. */
public final class TablePlan implements HidingPlan {
  /** So many hidden readings fix a mean error to about 5%. A small table takes several trials. */
  private static final int ENOUGH_READINGS = 500;

  /** With fewer, the estimators cannot be told apart, so gaps are copied into the history too. */
  private static final int FEW_READINGS = 20;

  // All trials together cost about as much as one on a table of so many cells: under a second.
  private static final int MOST_TRIALS = 8;
  private static final int CHECKED_CELLS = 100_000;

  private final Matrix series;
  private final int[] steps;
  private final Cells leftEmpty;
  private final int mostScoredSteps;
  private final GapCopies.Setting setting;

  /**
   * Takes the series of a table and its history.
   *
   * @param steps the table's own, ascending
   * @param leftEmpty gaps that are not to be filled
   */
  public TablePlan(
      Matrix series, int[] steps, Cells leftEmpty, int mostScoredSteps, GapCopies.Setting setting) {
    this.series = series;
    this.steps = steps;
    this.leftEmpty = leftEmpty;
    this.mostScoredSteps = mostScoredSteps;
    this.setting = setting;
  }

  @Override
  public int[] wanted() {
    return steps;
  }

  @Override
  public double[] gaps(GapKinds present) {
    double[] counts = new double[GapKinds.COUNT];
    present.forEach(
        steps, (sensor, step, kind) -> counts[kind] += leftEmpty.has(sensor, step) ? 0 : 1);
    return counts;
  }

  @Override
  public Matrix example() {
    return series;
  }

  @Override
  public Optional<HidingTrial> trial(int index, int hidden) {
    int trials =
        Math.max(1, Math.min(MOST_TRIALS, CHECKED_CELLS / series.rows() / series.columns()));
    if (index < trials && hidden < ENOUGH_READINGS) {
      return Optional.of(copiedInto(steps, index));
    }
    return index == trials && hidden < FEW_READINGS && steps.length < series.columns()
        ? Optional.of(copiedInto(IntStream.range(0, series.columns()).toArray(), index))
        : Optional.empty();
  }

  private HidingTrial copiedInto(int[] room, int index) {
    Holdout holdout = GapCopies.of(series, room, setting, index);
    return new HidingTrial(
        List.of(
            new HidingTrial.Probe(
                holdout, holdout.remaining(), 0, holdout.steps(mostScoredSteps), new int[0])));
  }
}
