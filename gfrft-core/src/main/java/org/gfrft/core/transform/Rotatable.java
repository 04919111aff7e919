package org.gfrft.core.transform;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;

/** A matrix X that keeps QᵀX and JᵀX, so that each F^a X costs one product. */
public final class Rotatable {
  private final Matrix basis;
  private final Supplier<Planes> planes;
  private final LinearAlgebra algebra;
  private final UnaryOperator<Matrix> product;
  private final Supplier<Matrix> entries;
  private final Supplier<Matrix> spectra;
  private final Supplier<Matrix> along;
  private final Supplier<Matrix> across;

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
    this.along = Suppliers.memoize(() -> product.apply(planes.get().q.transpose()));
    this.across = Suppliers.memoize(() -> product.apply(planes.get().j.transpose()));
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
    return algebra.multiply(planes.get().q, coordinates(order));
  }

  /** Returns F^a X for all orders from start to start + 1. */
  public Orbit orbit(double start) {
    return new Orbit(planes.get(), coordinates(start + 0.5), start, algebra);
  }

  /** Qᵀ F^a X = cos(aΘ) QᵀX − sin(aΘ) JᵀX. */
  private Matrix coordinates(double order) {
    double[] angles = planes.get().angles;
    double[] cosines = new double[angles.length];
    double[] sines = new double[angles.length];
    for (int i = 0; i < angles.length; i++) {
      cosines[i] = Math.cos(order * angles[i]);
      sines[i] = Math.sin(order * angles[i]);
    }
    return along.get().scaleRows(cosines).minus(across.get().scaleRows(sines));
  }
}
