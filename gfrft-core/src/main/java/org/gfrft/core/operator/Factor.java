package org.gfrft.core.operator;

import java.util.Optional;

/** One factor of a {@link Chain}. */
sealed interface Factor permits Rotation, Dense, Deferred, Sparse {
  Factor transpose();

  /** Returns about the size of its norm. A product's rounding errors scale with these. */
  double magnitude();

  /**
   * Returns each row's size as a share of the magnitude, where small rows are known to be accurate
   * and not mere rounding.
   */
  default Optional<double[]> rowSizes() {
    return Optional.empty();
  }
}
