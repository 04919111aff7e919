package org.gfrft.core.operator;

import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.transform.FractionalTransform;
import org.jspecify.annotations.Nullable;

/** An orthogonal factor. It cancels against its transpose, and an inverse passes through it. */
public sealed interface Rotation extends Factor {
  /** Returns the identity, which fits any shape. */
  static Rotation none() {
    return None.INSTANCE;
  }

  @Override
  Rotation transpose();

  /** Turns each column. */
  Matrix apply(Matrix columns);

  /** Returns this · right, if that is one rotation. */
  default Optional<Rotation> times(Rotation right) {
    return equals(right.transpose()) ? Optional.of(none()) : Optional.empty();
  }

  @Override
  default double magnitude() {
    return 1;
  }

  /** See {@link #none}. */
  enum None implements Rotation {
    INSTANCE;

    @Override
    public Rotation transpose() {
      return this;
    }

    @Override
    public Matrix apply(Matrix columns) {
      return columns;
    }
  }

  /** F^order of one graph. Only powers of the same graph add their orders. */
  record Power(FractionalTransform base, double order) implements Rotation {
    static Rotation of(FractionalTransform base, double order) {
      return order == 0 ? none() : new Power(base, order);
    }

    @Override
    public Rotation transpose() {
      return new Power(base, -order);
    }

    @Override
    public Matrix apply(Matrix columns) {
      return base.rotatable(columns).at(order);
    }

    @Override
    public Optional<Rotation> times(Rotation right) {
      return right instanceof Power other && other.base.equals(base)
          ? Optional.of(of(base, order + other.order))
          : Optional.empty();
    }

    // Written out, because linking a record's own two costs every run 20 ms.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Power that && base.equals(that.base) && order == that.order;
    }

    @Override
    public int hashCode() {
      return Double.hashCode(order);
    }
  }

  /**
   * Any orthogonal matrix, or its transpose. It is told from others by identity, not by entries.
   */
  record Orthogonal(Dense source, boolean transposed, LinearAlgebra algebra) implements Rotation {
    Matrix matrix() {
      return transposed ? source.matrix().transpose() : source.matrix();
    }

    @Override
    public Rotation transpose() {
      return new Orthogonal(source, !transposed, algebra);
    }

    @Override
    public Matrix apply(Matrix columns) {
      return algebra.multiply(matrix(), columns);
    }
  }
}
