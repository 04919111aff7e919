package org.gfrft.core.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gfrft.api.Matrix;
import org.gfrft.core.search.Outcome.Point;

/**
 * One method's errors over the grid, from which the best order of any signal is read.
 *
 * @param byOrder the errors at each order of the grid
 * @param power the signals' mean squares, against which rounding is judged
 * @param historyChoice the index of the order that history alone chose
 */
record ErrorCurves(
    Grid grid,
    Scorer scorer,
    int mode,
    List<Errors> byOrder,
    Errors power,
    OptionalInt historyChoice) {

  /** An error this far below the signal's power is rounding, and says nothing about the order. */
  static final double ROUNDING = 1e-24;

  /** A refined order has to be better by more than a tie. */
  private static final double BETTER = 1 - 1e-9;

  Outcome outcome(int signal, boolean refine) {
    double[] curve = new double[grid.size()];
    for (int i = 0; i < curve.length; i++) {
      curve[i] = byOrder.get(i).mean(signal);
    }
    double rounding = ROUNDING * power.mean(signal);
    int index = grid.best(curve, rounding);
    Point best = point(index, signal);
    if (refine && curve[index] > rounding) {
      best = refined(index, signal, curve[index]).orElse(best);
    }
    Optional<Point> fromHistory = historyChoice.stream().mapToObj(i -> point(i, signal)).findAny();
    Point atOne = point(grid.indexOf(1), signal);
    return new Outcome(
        best, Optional.of(new Outcome.Search(Matrix.ofRows(curve), atOne, fromHistory)));
  }

  private Point point(int index, int signal) {
    return Point.of(grid.order(index), byOrder.get(index).trials(signal));
  }

  private Optional<Point> refined(int index, int signal, double onGrid) {
    double from = grid.neighbour(index, -1);
    double to = grid.neighbour(index, 1);
    if (from == to) {
      return Optional.empty();
    }
    Scorer chosen = signal == Errors.ALL ? scorer : scorer.only(signal);
    double order = GoldenSection.minimise(a -> chosen.at(a).get(mode).mean(Errors.ALL), from, to);
    Errors errors = chosen.at(order).get(mode);
    return errors.mean(Errors.ALL) < BETTER * onGrid
        ? Optional.of(Point.of(order, errors.trials(Errors.ALL)))
        : Optional.empty();
  }

  long rankDeficientOrders() {
    return byOrder.stream().filter(Errors::isRankDeficient).count();
  }
}
