package org.gfrft.core.operator;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.api.Matrix;
import org.gfrft.core.algebra.Norms;

/** A factor with no structure. */
final class Dense implements Factor {
  /** How a matrix was computed, so that a {@link Gradient} can pass through it. */
  sealed interface Origin {
    Origin transpose();
  }

  record Sum(Chain one, Chain other) implements Origin {
    @Override
    public Origin transpose() {
      return new Sum(one.transpose(), other.transpose());
    }
  }

  record Inverse(Chain of, boolean exact) implements Origin {
    @Override
    public Origin transpose() {
      return new Inverse(of.transpose(), exact);
    }
  }

  private final Matrix matrix;
  private final Supplier<Sizes> sizes;
  private final Optional<Origin> origin;

  private Dense(Matrix matrix, Supplier<Sizes> sizes, Optional<Origin> origin) {
    this.matrix = matrix;
    this.sizes = sizes;
    this.origin = origin;
  }

  Dense(Matrix matrix) {
    this(matrix, Suppliers.memoize(() -> Sizes.even(Norms.largestEntry(matrix))), Optional.empty());
  }

  /** Returns this matrix with the sizes of what it was summed from, which may have cancelled. */
  Dense sized(Sizes terms) {
    return new Dense(matrix, () -> terms, origin);
  }

  Dense from(Origin source) {
    return new Dense(matrix, sizes, Optional.of(source));
  }

  Matrix matrix() {
    return matrix;
  }

  Optional<Origin> origin() {
    return origin;
  }

  @Override
  public Dense transpose() {
    return new Dense(
        matrix.transpose(), () -> sizes.get().transpose(), origin.map(Origin::transpose));
  }

  @Override
  public double magnitude() {
    return sizes.get().magnitude();
  }

  @Override
  public Optional<double[]> rowSizes() {
    return sizes.get().rows();
  }
}
