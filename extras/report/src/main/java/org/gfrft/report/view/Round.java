package org.gfrft.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gfrft.api.Response;
import org.gfrft.core.Decibels;
import org.gfrft.core.Result;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.render.Table.Cell;
import org.gfrft.report.sweep.Contest;
import org.gfrft.report.sweep.Sweep;
import org.gfrft.report.sweep.SweepRun;

/** The methods that meet on equal terms: in one run, at one K, on one signal or on all together. */
record Round(SweepRun run, SignalGroup signal, Contest contest) {
  private static final int DECIMALS = 4;

  static List<Round> all(Sweep sweep, boolean perSignal) {
    List<Round> rounds = new ArrayList<>();
    for (SweepRun run : sweep.runs()) {
      for (SignalGroup signal : SignalGroup.forTable(run.names(), perSignal)) {
        run.contests().forEach(contest -> rounds.add(new Round(run, signal, contest)));
      }
    }
    return rounds;
  }

  /** Returns a method's result under a filter. A baseline has the same under each. */
  Optional<Result> find(String method, Response filter) {
    return contest.results().stream()
        .filter(result -> result.method().equals(method))
        .filter(result -> result.filter().orElse(filter).equals(filter))
        .findFirst();
  }

  /** Returns one figure, which is stressed if it is the round's least error. */
  Cell cell(Result result, Measure measure) {
    Standing standing = new Standing(run, signal, result);
    OptionalDouble order = measure.order(standing);
    if (order.isPresent()) {
      return Cell.figure(PlainText.order(order.getAsDouble()));
    }
    return measure
        .level(standing)
        .map(level -> Cell.figure(text(level)))
        .orElse(Cell.EMPTY)
        .stressedIf(measure == Measure.ofLeast(standing) && isWonBy(result));
  }

  /** Returns the best order and its error in one cell. */
  Cell compact(Result result) {
    Cell order = cell(result, Measure.BEST_ORDER);
    Cell error = cell(result, Measure.BEST);
    return order.text().isEmpty()
        ? error
        : Cell.figure(order.text() + " / " + error.text()).stressedIf(error.stressed());
  }

  private boolean isWonBy(Result result) {
    return !contest.precision().isSilent() && contest.winner(signal::score).equals(result);
  }

  private String text(Decibels level) {
    String margin = " ± " + PlainText.fixed(level.margin(), DECIMALS);
    return PlainText.fixed(level.value(), DECIMALS) + (run.comparison().trials() > 1 ? margin : "");
  }
}
