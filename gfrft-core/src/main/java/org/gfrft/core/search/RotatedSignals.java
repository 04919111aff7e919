package org.gfrft.core.search;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gfrft.api.Matrix;
import org.gfrft.core.operator.Chain;
import org.gfrft.core.operator.Rotation;
import org.gfrft.core.transform.FractionalTransform;
import org.gfrft.core.transform.OrderSeries;
import org.gfrft.core.transform.Rotatable;

/** Signals, as columns, in the domain of any order. */
public final class RotatedSignals {
  private final FractionalTransform transform;
  private final Matrix columns;
  private final Rotatable rotatable;
  private final boolean bySeries;
  private final Map<Double, OrderSeries> seriesByUnit = new ConcurrentHashMap<>();

  /**
   * With {@code bySeries}, many orders are cheap, for {@link OrderSeries#TERMS} times the memory.
   */
  public RotatedSignals(FractionalTransform transform, Matrix columns, boolean bySeries) {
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
    Rotation only = transform.leadingRotation();
    return transform.rotated(only.transpose(), Rotation.none()).isIdentity()
        ? at(only)
        : transform.apply(columns);
  }

  /** Returns the turned signals. */
  Matrix at(Rotation rotation) {
    return rotation instanceof Rotation.Power power && power.base().equals(transform)
        ? at(power.order())
        : rotation.apply(columns);
  }

  private Matrix at(double order) {
    if (!bySeries || order == Math.rint(order)) {
      return rotatable.at(order);
    }
    return seriesByUnit.computeIfAbsent(Math.floor(order), rotatable::series).at(order);
  }
}
