package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.gfrft.api.Matrix;
import org.gfrft.core.order.Grid;
import org.gfrft.core.order.OrderChooser;
import org.gfrft.core.order.OrderScope;
import org.gfrft.core.search.Outcome.Point;

/**
 * One method's errors over the grid, from which the best order of any signal is read.
 *
 * @param power the signals' mean squares, against which rounding is judged
 * @param offGrid takes a signal, and gives its errors at any order; empty unless orders are refined
 */
record ErrorCurves(
    Grid grid,
    MethodErrors measured,
    Errors power,
    Optional<IntFunction<DoubleFunction<Errors>>> offGrid) {

  /** An error this many times that of no samples at all comes from an inverse that is unstable. */
  private static final double UNSTABLE = 10;

  Outcome outcome(int signal) {
    double[] curve = measured.curve(signal);
    // Where order 1 is exact to rounding, a smaller error is chance and no gain.
    double rounding = atOne().accuracy().rounding() * power.mean(signal);
    int index = OrderChooser.best(grid.orders(), curve, rounding);
    Point best = point(grid.order(index), signal);
    if (offGrid.isPresent() && curve[index] > rounding) {
      best = refined(index, offGrid.get().apply(signal), curve[index]).orElse(best);
    }
    Optional<Point> fromHistory =
        byHistory(OrderScope.MODEL).map(chosen -> point(chosen.order(0), signal));
    Optional<Point> planes =
        measured
            .planes()
            .flatMap(
                errors ->
                    keepsPlaneOrders()
                        ? Optional.of(Point.of(Double.NaN, errors.trials(signal)))
                        : fromHistory);
    Optional<Point> tiles =
        measured.tileOrders().stream()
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
    return measured.byOrder().get(grid.indexOf(1));
  }

  private Point point(double order, int signal) {
    return Point.of(order, measured.byOrder().get(grid.indexOf(order)).trials(signal));
  }

  private Optional<Point> refined(int index, DoubleFunction<Errors> errors, double onGrid) {
    return OrderChooser.refined(grid, index, onGrid, order -> errors.apply(order).mean(Errors.ALL))
        .stream()
        .mapToObj(order -> Point.of(order, errors.apply(order).trials(Errors.ALL)))
        .findAny();
  }

  private Optional<OrderChooser> byHistory(OrderScope wanted) {
    return measured.heldOut().map(errors -> OrderChooser.of(wanted, errors));
  }

  private boolean keepsPlaneOrders() {
    return byHistory(OrderScope.PLANE)
        .filter(chosen -> chosen.scope() == OrderScope.PLANE)
        .isPresent();
  }

  /** Returns what a reader needs to know to read the gain, for a method at some K. */
  List<String> caveats(String method, int samples) {
    List<String> notes = new ArrayList<>();
    long deficient =
        measured.byOrder().stream().filter(errors -> errors.accuracy().rankDeficient()).count();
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
    if (measured.planes().isPresent() && !keepsPlaneOrders()) {
      notes.add(
          "%s at K = %s: an order for each plane gained nothing in validation, so the history's one order stands"
              .formatted(method, samples));
    }
    return notes;
  }
}
