package org.gfrft.fillers.autoregression;

/** A symmetric, diagonally dominant tridiagonal matrix, factored as L D Lᵀ. */
final class Tridiagonal {
  private final float[] multipliers;
  private final float[] inversePivots;

  /** Takes the diagonal, and in {@code below[k]} the entry that joins k − 1 and k. */
  Tridiagonal(float[] diagonal, float[] below) {
    multipliers = new float[diagonal.length];
    inversePivots = new float[diagonal.length];
    for (int k = 0; k < diagonal.length; k++) {
      multipliers[k] = k == 0 ? 0 : below[k] * inversePivots[k - 1];
      // Only rounding could take a pivot this low.
      inversePivots[k] = 1 / Math.max(1e-5f * diagonal[k], diagonal[k] - multipliers[k] * below[k]);
    }
  }

  /** Returns the diagonal of its inverse. */
  float[] inverseDiagonal() {
    float[] diagonal = inversePivots.clone();
    for (int k = diagonal.length - 2; k >= 0; k--) {
      diagonal[k] += multipliers[k + 1] * multipliers[k + 1] * diagonal[k + 1];
    }
    return diagonal;
  }

  float[] solve(float[] right) {
    float[] x = new float[right.length];
    float carried = 0;
    for (int k = 0; k < x.length; k++) {
      carried = right[k] - multipliers[k] * carried;
      x[k] = carried * inversePivots[k];
    }
    carried = 0;
    for (int k = x.length - 1; k >= 0; k--) {
      x[k] -= carried;
      carried = multipliers[k] * x[k];
    }
    return x;
  }
}
