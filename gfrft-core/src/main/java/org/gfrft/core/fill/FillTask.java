package org.gfrft.core.fill;

import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.check.GapCopies;
import org.gfrft.core.fill.check.TablePlan;
import org.gfrft.core.fill.time.Cells;

/**
 * Series to fill, on the steps of their job's timeline.
 *
 * @param steps the table's own, ascending. The others are the history's, or empty.
 * @param leftEmpty the gaps that are not to be filled
 * @param fillsUnread whether sensors never read are to be filled
 */
@SuppressWarnings("ArrayRecordComponent")
public record FillTask(
    Matrix series, int[] steps, Cells leftEmpty, boolean fillsUnread, FillJob job) {

  static FillTask whole(Matrix series, FillJob job) {
    return new FillTask(
        series, IntStream.range(0, series.columns()).toArray(), (sensor, step) -> false, true, job);
  }

  /** Returns the scopes that fillers work on. */
  public List<Scope> scopes() {
    return fillsUnread
        ? List.of(Scope.READ_SENSORS, Scope.UNREAD_SENSORS)
        : List.of(Scope.READ_SENSORS);
  }

  public GapCopies.Setting setting() {
    return new GapCopies.Setting(job.isSeries(), job.graph(), job.seed());
  }

  TablePlan plan(int mostScoredSteps) {
    return new TablePlan(series, steps, leftEmpty, mostScoredSteps, setting());
  }
}
