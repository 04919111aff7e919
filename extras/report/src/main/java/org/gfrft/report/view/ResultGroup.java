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
import org.gfrft.report.sweep.ResultsAtK;
import org.gfrft.report.sweep.Sweep;
import org.gfrft.report.sweep.SweepRun;

/** The results that are compared: in one run, at one K, on one signal or on all together. */
record ResultGroup(SweepRun run, SignalGroup signal, ResultsAtK atK) {
  private static final int DECIMALS = 4;

  static List<ResultGroup> all(Sweep sweep, boolean perSignal) {
    List<ResultGroup> groups = new ArrayList<>();
    for (SweepRun run : sweep.runs()) {
      for (SignalGroup signal : SignalGroup.forTable(run.names(), perSignal)) {
        run.eachK().forEach(atK -> groups.add(new ResultGroup(run, signal, atK)));
      }
    }
    return groups;
  }

  /** Returns a method's result under a filter. A baseline has the same under each. */
  Optional<Result> find(String method, Response filter) {
    return atK.results().stream()
        .filter(result -> result.method().equals(method))
        .filter(result -> result.filter().orElse(filter).equals(filter))
        .findFirst();
  }

  /** Returns one figure, which is stressed if it is the group's least error. */
  Cell cell(Result result, Measure measure) {
    ResultRow resultRow = new ResultRow(run, signal, result);
    OptionalDouble order = measure.order(resultRow);
    if (order.isPresent()) {
      return Cell.figure(PlainText.order(order.getAsDouble()));
    }
    return measure
        .level(resultRow)
        .map(level -> Cell.figure(text(level)))
        .orElse(Cell.EMPTY)
        .stressedIf(measure == Measure.ofLeast(resultRow) && isWonBy(result));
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
    return !atK.precision().isZeroSignal() && atK.winner(signal::score).equals(result);
  }

  private String text(Decibels level) {
    String margin = " ± " + PlainText.fixed(level.margin(), DECIMALS);
    return PlainText.fixed(level.value(), DECIMALS) + (run.comparison().trials() > 1 ? margin : "");
  }
}
