package org.gfrft.core.operator;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.api.Matrix;

/**
 * A {@link WeightedGram} or its inverse, whose entries are computed only if they are asked for. A
 * {@link ProductBatch} can apply the inverse without them.
 */
final class Deferred implements Factor {
  private final WeightedGram gram;
  private final boolean inverted;
  private final Supplier<Dense> entries;

  Deferred(WeightedGram gram, boolean inverted, Supplier<Dense> entries) {
    this.gram = gram;
    this.inverted = inverted;
    this.entries = Suppliers.memoize(entries::get);
  }

  WeightedGram gram() {
    return gram;
  }

  boolean inverted() {
    return inverted;
  }

  Matrix matrix() {
    return entries.get().matrix();
  }

  @Override
  public Deferred transpose() {
    return this;
  }

  @Override
  public double magnitude() {
    return entries.get().magnitude();
  }

  @Override
  public Optional<double[]> rowSizes() {
    return entries.get().rowSizes();
  }
}
