package org.gfrft.core.search;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gfrft.api.Matrix;
import org.gfrft.core.operator.Chain;
import org.gfrft.core.operator.Turn;
import org.gfrft.core.transform.FractionalTransform;
import org.gfrft.core.transform.Orbit;
import org.gfrft.core.transform.Rotatable;

/** Signals, as columns, in the domain of any order. */
public final class TurnedSignals {
  private final FractionalTransform transform;
  private final Matrix columns;
  private final Rotatable rotatable;
  private final boolean bySeries;
  private final Map<Double, Orbit> orbits = new ConcurrentHashMap<>();

  /** With {@code bySeries}, many orders are cheap, for {@link Orbit#TERMS} times the memory. */
  public TurnedSignals(FractionalTransform transform, Matrix columns, boolean bySeries) {
    this.transform = transform;
    this.columns = columns;
    this.rotatable = transform.rotatable(columns);
    this.bySeries = bySeries;
  }

  Matrix columns() {
    return columns;
  }

  /** Returns the signals' spectra under a transform. */
  public Matrix in(Chain transform) {
    Turn only = transform.leadingTurn();
    return transform.turned(only.transpose(), Turn.none()).isIdentity()
        ? at(only)
        : transform.apply(columns);
  }

  /** Returns the turned signals. */
  Matrix at(Turn turn) {
    return turn instanceof Turn.Power power && power.base().equals(transform)
        ? at(power.order())
        : turn.apply(columns);
  }

  private Matrix at(double order) {
    if (!bySeries || order == Math.rint(order)) {
      return rotatable.at(order);
    }
    return orbits.computeIfAbsent(Math.floor(order), rotatable::orbit).at(order);
  }
}
