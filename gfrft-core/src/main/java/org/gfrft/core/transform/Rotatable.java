package org.gfrft.core.transform;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * A matrix X that keeps its coordinates in the {@link Planes}, so that each F^a X costs one
 * product.
 */
public final class Rotatable {
  private final Matrix basis;
  private final Supplier<Planes> planes;
  private final LinearAlgebra algebra;
  private final UnaryOperator<Matrix> product;
  private final Supplier<Matrix> entries;
  private final Supplier<Matrix> spectra;
  private final Supplier<Matrix> coordinates;

  Rotatable(
      Matrix basis,
      Supplier<Planes> planes,
      LinearAlgebra algebra,
      UnaryOperator<Matrix> product,
      Supplier<Matrix> entries) {
    this.basis = basis;
    this.planes = planes;
    this.algebra = algebra;
    this.product = product;
    this.entries = entries;
    this.spectra = Suppliers.memoize(() -> product.apply(basis.transpose()));
    this.coordinates = Suppliers.memoize(() -> product.apply(planes.get().axes.transpose()));
  }

  /** Returns F^a X. */
  public Matrix at(double order) {
    if (order == 0) {
      return entries.get();
    }
    if (order == 1) {
      return spectra.get();
    }
    if (order == -1) {
      return product.apply(basis);
    }
    return algebra.multiply(planes.get().axes, planes.get().turned(coordinates.get(), order));
  }

  /** Returns F^a X for all orders from start to start + 1. */
  public OrderSeries series(double start) {
    return new OrderSeries(
        planes.get(), planes.get().turned(coordinates.get(), start + 0.5), start, algebra);
  }
}
