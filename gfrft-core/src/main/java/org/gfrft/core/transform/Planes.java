package org.gfrft.core.transform;

import java.util.Arrays;
import java.util.List;
import org.gfrft.api.Matrix;

/**
 * A rotation in its real Schur form: orthonormal axes in pairs (p, q), of which it turns p towards
 * q by an angle θ. In these coordinates F^a only turns each pair by aθ.
 */
final class Planes {
  /** The columns p₀, q₀, p₁, q₁, …. If N is odd, the last one stands alone and still. */
  final Matrix axes;

  /** For each axis: −θ for a p, and θ for a q. */
  final double[] angles;

  private final int[] partners;

  Planes(List<double[]> axes, List<Double> turns) {
    int size = axes.size();
    this.axes = Matrix.ofRows(axes.toArray(double[][]::new)).transpose();
    angles = new double[size];
    for (int plane = 0; plane < turns.size(); plane++) {
      angles[2 * plane] = -turns.get(plane);
      angles[2 * plane + 1] = turns.get(plane);
    }
    partners = new int[size];
    Arrays.setAll(partners, axis -> Math.min(axis ^ 1, size - 1));
  }

  /** Returns coordinates with the two rows of each plane exchanged. */
  Matrix exchanged(Matrix coordinates) {
    return coordinates.selectRows(partners);
  }

  /** Returns the coordinates of F^a X from those of X. */
  Matrix turned(Matrix coordinates, double order) {
    return new PlaneRotation(this, order).apply(coordinates);
  }
}
