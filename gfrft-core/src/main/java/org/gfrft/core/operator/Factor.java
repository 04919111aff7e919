package org.gfrft.core.operator;

import org.gfrft.api.Matrix;

/** One factor of a {@link Chain}. */
sealed interface Factor permits Factor.Rotation, Factor.Dense, Sparse {
  Factor transpose();

  /** F^order. */
  record Rotation(double order) implements Factor {
    @Override
    public Rotation transpose() {
      return new Rotation(-order);
    }
  }

  /** A matrix with no structure. */
  record Dense(Matrix matrix) implements Factor {
    @Override
    public Dense transpose() {
      return new Dense(matrix.transpose());
    }
  }
}
