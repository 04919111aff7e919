package org.gfrft.core.search;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.gfrft.core.order.FoldErrors;
import org.gfrft.core.order.Grid;
import org.gfrft.core.order.OrderChooser;
import org.gfrft.core.part.Sums;

/**
 * One method's errors in the whole's rows, from some of the parts.
 *
 * @param byOrder at each order of the grid
 * @param heldOut on the history
 * @param planes with an order for each plane
 * @param tileOrders with each tile at its best order for all signals, and then for each signal
 */
record MethodErrors(
    List<Errors> byOrder,
    Optional<FoldErrors> heldOut,
    Optional<Errors> planes,
    List<Errors> tileOrders) {
  MethodErrors plus(MethodErrors other) {
    return new MethodErrors(
        Sums.of(byOrder, other.byOrder, Errors::plus),
        FoldErrors.plus(heldOut, other.heldOut),
        planes.map(own -> own.plus(other.planes.orElseThrow())),
        Sums.of(tileOrders, other.tileOrders, Errors::plus));
  }

  /** Returns a signal's mean error at each order. */
  double[] curve(int signal) {
    return byOrder.stream().mapToDouble(errors -> errors.mean(signal)).toArray();
  }

  /** Returns one tile's set of errors with its own best orders. */
  MethodErrors withOwnOrders(Grid grid) {
    IntFunction<Errors> best =
        signal -> byOrder.get(OrderChooser.best(grid.orders(), curve(signal), 0));
    return new MethodErrors(
        byOrder,
        heldOut,
        planes,
        List.of(best.apply(Errors.ALL), Errors.picked(byOrder.get(0).signals(), best)));
  }
}
