package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.gfrft.api.Matrix;
import org.gfrft.core.search.Outcome.Point;

/**
 * One method's errors over the grid, from which the best order of any signal is read.
 *
 * @param power the signals' mean squares, against which rounding is judged
 * @param offGrid takes a signal, and gives its errors at any order; empty unless orders are refined
 */
record ErrorCurves(
    Grid grid, Tally tally, Errors power, Optional<IntFunction<DoubleFunction<Errors>>> offGrid) {
  /** A refined order has to be better by more than a tie. */
  private static final double BETTER = 1 - 1e-9;

  /** An error this many times that of no samples at all comes from an inverse that is unstable. */
  private static final double UNSTABLE = 10;

  Outcome outcome(int signal) {
    double[] curve = tally.curve(signal);
    // Where order 1 is exact to rounding, a smaller error is luck and no gain.
    double rounding = atOne().accuracy().rounding() * power.mean(signal);
    int index = grid.best(curve, rounding);
    Point best = point(grid.order(index), signal);
    if (offGrid.isPresent() && curve[index] > rounding) {
      best = refined(index, offGrid.get().apply(signal), curve[index]).orElse(best);
    }
    Optional<Point> fromHistory = tally.heldOut().map(folds -> point(folds.bestOrder(), signal));
    Optional<Point> planes =
        tally
            .planes()
            .flatMap(
                errors ->
                    tally
                        .heldOut()
                        .filter(FoldErrors::planesWin)
                        .map(won -> Point.of(Double.NaN, errors.trials(signal)))
                        .or(() -> fromHistory));
    Optional<Point> tiles =
        tally.tileOrders().stream()
            .skip(signal == Errors.ALL ? 0 : 1)
            .findFirst()
            .map(errors -> Point.of(Double.NaN, errors.trials(signal)));
    return new Outcome(
        best,
        Optional.of(
            new Outcome.Search(
                Matrix.ofRows(curve), point(1, signal), fromHistory, planes, tiles)));
  }

  private Errors atOne() {
    return tally.byOrder().get(grid.indexOf(1));
  }

  private Point point(double order, int signal) {
    return Point.of(order, tally.byOrder().get(grid.indexOf(order)).trials(signal));
  }

  private Optional<Point> refined(int index, DoubleFunction<Errors> errors, double onGrid) {
    double from = grid.neighbour(index, -1);
    double to = grid.neighbour(index, 1);
    if (from == to) {
      return Optional.empty();
    }
    double order = GoldenSection.minimise(a -> errors.apply(a).mean(Errors.ALL), from, to);
    Errors found = errors.apply(order);
    return found.mean(Errors.ALL) < BETTER * onGrid
        ? Optional.of(Point.of(order, found.trials(Errors.ALL)))
        : Optional.empty();
  }

  /** Returns what a reader needs to know to read the gain, for a method at some K. */
  List<String> caveats(String method, int samples) {
    List<String> notes = new ArrayList<>();
    long deficient =
        tally.byOrder().stream().filter(errors -> errors.accuracy().rankDeficient()).count();
    if (deficient > 0) {
      notes.add(
          "%s is rank-deficient at K = %s, at %s of %s orders: it uses the pseudo-inverse"
              .formatted(method, samples, deficient, grid.size()));
    }
    if (atOne().mean(Errors.ALL) > UNSTABLE * power.mean(Errors.ALL)
        && atOne().accuracy().condition() > UNSTABLE) {
      notes.add(
          "%s is unstable at K = %s and order 1, and worse than no samples: its gain is only the escape from that"
              .formatted(method, samples));
    }
    if (tally.planes().isPresent() && tally.heldOut().filter(FoldErrors::planesWin).isEmpty()) {
      notes.add(
          "%s at K = %s: an order for each plane gained nothing in validation, so the history's one order stands"
              .formatted(method, samples));
    }
    return notes;
  }
}
