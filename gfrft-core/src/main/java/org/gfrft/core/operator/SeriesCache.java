package org.gfrft.core.operator;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.gfrft.api.Matrix;
import org.gfrft.core.transform.FractionalTransform;
import org.gfrft.core.transform.OrderSeries;
import org.gfrft.core.transform.Rotatable;
import org.jspecify.annotations.Nullable;

/**
 * Remembers one thin sparse matrix R at all orders. A prior whose structure does not cancel needs
 * F^b R at every order of a sweep, always for the sampler's own R, and that is the sweep's main
 * cost. Only {@link #filledBy} changes what is remembered, so results never depend on timing.
 */
final class SeriesCache {
  /** The series may take this many N² entries, which K = N/5 just fits into. */
  private static final double BUDGET = 3.3;

  /** Or this many entries on a small graph. */
  private static final double SMALL = 1 << 23;

  private record Position(double order, Matrix matrix) {}

  /** A design asks for its order several times, so each thread keeps its latest. */
  private record Remembered(Sparse operand, OrderSeries series, Map<Thread, Position> latest) {}

  private final FractionalTransform transform;
  private volatile @Nullable Thread filling;
  private volatile @Nullable Remembered remembered;
  private volatile boolean tooLarge;

  SeriesCache(FractionalTransform transform) {
    this.transform = transform;
  }

  /** Forgets, then remembers the first operand that the job turns by a fractional order. */
  <T> T filledBy(Supplier<T> job) {
    forget();
    filling = Thread.currentThread();
    try {
      return job.get();
    } finally {
      filling = null;
    }
  }

  void forget() {
    remembered = null;
    tooLarge = false;
  }

  /** Returns whether the operand that was to be remembered did not fit. */
  boolean wasTooLarge() {
    return tooLarge;
  }

  /** Returns F^order R, from memory if possible. */
  Matrix rotate(double order, Sparse operand) {
    Rotatable rotatable = transform.rotatable(operand::leftMultiply, operand::toMatrix);
    boolean mayFill = remembered == null && Thread.currentThread().equals(filling);
    if (mayFill && order != Math.rint(order)) {
      tooLarge = !fits(operand);
      if (!tooLarge) {
        OrderSeries series = rotatable.series(Math.floor(order));
        remembered = new Remembered(operand, series, new ConcurrentHashMap<>());
      }
    }
    return find(order, operand).orElseGet(() -> rotatable.at(order));
  }

  private boolean fits(Sparse operand) {
    double size = transform.size();
    return OrderSeries.TERMS * size * operand.columns() <= Math.max(BUDGET * size * size, SMALL);
  }

  /** Returns F^order R if it is remembered. */
  Optional<Matrix> find(double order, Sparse operand) {
    Remembered known = remembered;
    if (known == null || !known.series().covers(order) || !known.operand().equals(operand)) {
      return Optional.empty();
    }
    Position position = known.latest().get(Thread.currentThread());
    if (position == null || position.order() != order) {
      position = new Position(order, known.series().at(order));
      known.latest().put(Thread.currentThread(), position);
    }
    return Optional.of(position.matrix());
  }
}
