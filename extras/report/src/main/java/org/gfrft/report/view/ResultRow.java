package org.gfrft.report.view;

import java.util.Optional;
import org.gfrft.core.Decibels;
import org.gfrft.core.Result;
import org.gfrft.core.Score;
import org.gfrft.report.sweep.SweepRun;

/** How one method did on one signal, or on all together, in one run. */
record ResultRow(SweepRun run, SignalGroup signal, Result result) {
  Score score() {
    return signal.score(result);
  }

  /** Returns the error without blocks. Like {@link #timeGain}, it is taken at order 1. */
  Optional<Decibels> rowsAlone() {
    return run.alone(result).map(signal::score).map(ResultRow::atOrderOne);
  }

  /** Returns what blocks gain at order 1, so that none of it is the order's. */
  Optional<Decibels> timeGain() {
    Decibels inBlocks = atOrderOne(score());
    return rowsAlone()
        .map(
            alone ->
                alone.value() == inBlocks.value()
                    ? new Decibels(0, 0)
                    : new Decibels(
                        alone.value() - inBlocks.value(),
                        Math.hypot(alone.margin(), inBlocks.margin())));
  }

  private static Decibels atOrderOne(Score score) {
    return score.errorAtOrderOne().orElseGet(score::bestError);
  }
}
