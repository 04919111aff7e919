package org.gfrft.core.transform;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.gfrft.api.Matrix;
import org.gfrft.api.Spectrum;
import org.gfrft.api.spi.LinearAlgebra;

/** The real powers F^a of one graph's Fourier transform. No power is ever formed to apply it. */
public final class FractionalTransform {
  private final Spectrum spectrum;
  private final LinearAlgebra algebra;
  private final Supplier<Planes> planes;
  private final Supplier<PlaneAngles> planeAngles;

  /** The second eigendecomposition waits until an order other than −1, 0 and 1 needs it. */
  public FractionalTransform(Spectrum spectrum, LinearAlgebra algebra) {
    this.spectrum = spectrum;
    this.algebra = algebra;
    this.planes = Suppliers.memoize(() -> PlaneFinder.of(spectrum.basis().transpose(), algebra));
    this.planeAngles = Suppliers.memoize(() -> new PlaneAngles(planes.get(), algebra));
  }

  public Spectrum spectrum() {
    return spectrum;
  }

  public LinearAlgebra algebra() {
    return algebra;
  }

  /** Returns F with an angle to choose in each plane. */
  public PlaneAngles planeAngles() {
    return planeAngles.get();
  }

  /** Returns the planes' axes Q, as columns: F^a = Q R(a) Qᵀ. */
  public Matrix axes() {
    return planes.get().axes;
  }

  /** Returns R(a). */
  public PlaneRotation inPlanes(double order) {
    return new PlaneRotation(planes.get(), order);
  }

  public int size() {
    return spectrum.basis().rows();
  }

  /** Returns the columns X, ready to be turned by any order. */
  public Rotatable rotatable(Matrix columns) {
    return rotatable(matrix -> algebra.multiply(matrix, columns), () -> columns);
  }

  /**
   * Returns a matrix X that has a cheaper product than the dense one, ready to be turned.
   *
   * @param product gives AX for a dense A
   * @param entries gives X
   */
  public Rotatable rotatable(UnaryOperator<Matrix> product, Supplier<Matrix> entries) {
    return new Rotatable(spectrum.basis(), planes, algebra, product, entries);
  }
}
