package org.gfrft.core.search;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gfrft.api.Matrix;
import org.gfrft.core.transform.FractionalTransform;
import org.gfrft.core.transform.Orbit;
import org.gfrft.core.transform.Rotatable;

/** Signals, as columns, in the domain of any order. */
final class Signals {
  private final Matrix columns;
  private final Rotatable rotatable;
  private final boolean bySeries;
  private final Map<Double, Orbit> orbits = new ConcurrentHashMap<>();

  /** With {@code bySeries}, many orders are cheap, for {@link Orbit#TERMS} times the memory. */
  Signals(FractionalTransform transform, Matrix columns, boolean bySeries) {
    this.columns = columns;
    this.rotatable = transform.rotatable(columns);
    this.bySeries = bySeries;
  }

  Matrix columns() {
    return columns;
  }

  /** Returns F^a X. */
  Matrix at(double order) {
    if (!bySeries || order == Math.rint(order)) {
      return rotatable.at(order);
    }
    return orbits.computeIfAbsent(Math.floor(order), rotatable::orbit).at(order);
  }
}
