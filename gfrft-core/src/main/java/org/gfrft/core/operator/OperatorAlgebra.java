package org.gfrft.core.operator;

import java.util.Objects;
import java.util.function.Supplier;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Operators;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.transform.FractionalTransform;

/** The operators of one graph. It is cheap, and each run has its own because of its cache. */
public final class OperatorAlgebra implements Operators {
  private final FractionalTransform transform;
  private final SamplerOrbit orbit;
  private final Evaluator evaluator;

  public OperatorAlgebra(FractionalTransform transform) {
    this.transform = transform;
    this.orbit = new SamplerOrbit(transform);
    this.evaluator = new Evaluator(transform, orbit);
  }

  public FractionalTransform transform() {
    return transform;
  }

  public Domain domain(double order) {
    return new FractionalDomain(this, order);
  }

  /** Runs one order's job so that the same job gets cheap at the other orders of its unit. */
  public <T> T rehearse(Supplier<T> job) {
    return orbit.learnFrom(job);
  }

  /**
   * Returns whether the rehearsed job's matrices are so large that only one should run at a time.
   */
  public boolean isRehearsalBulky() {
    return orbit.wasTooLarge();
  }

  /** Frees what {@link #rehearse} kept. */
  public void forget() {
    orbit.forget();
  }

  /** Returns any operator as a chain; one that a plugin implemented itself has no structure. */
  public Chain adopt(Operator operator) {
    return operator instanceof Chain chain ? chain : dense(operator.toMatrix());
  }

  @Override
  public Chain identity(int size) {
    return Chain.of(this, size, size);
  }

  @Override
  public Chain diagonal(double... values) {
    requireFinite(Matrix.ofRows(values));
    return sparse(Sparse.diagonal(values.clone()));
  }

  @Override
  public Chain fold(int samples) {
    if (samples < 1 || samples > transform.size()) {
      throw new IllegalArgumentException(
          "cannot fold " + transform.size() + " components into " + samples);
    }
    return sparse(Sparse.fold(samples, transform.size()));
  }

  @Override
  public Chain selection(int... indices) {
    for (int index : indices) {
      Objects.checkIndex(index, transform.size());
    }
    return sparse(Sparse.selection(indices.clone(), transform.size()));
  }

  @Override
  public Chain dense(Matrix matrix) {
    requireFinite(matrix);
    return Chain.of(this, matrix.rows(), matrix.columns(), new Factor.Dense(matrix));
  }

  Chain rotation(double order) {
    int size = transform.size();
    return order == 0 ? identity(size) : Chain.of(this, size, size, new Factor.Rotation(order));
  }

  Evaluator evaluator() {
    return evaluator;
  }

  LinearAlgebra backend() {
    return transform.algebra();
  }

  private Chain sparse(Sparse factor) {
    return Chain.of(this, factor.rows(), factor.columns(), factor);
  }

  // Caught here, the plugin that made the NaN is still on the stack and can be named.
  private static void requireFinite(Matrix entries) {
    if (entries.rows() == 0 || entries.columns() == 0) {
      throw new IllegalArgumentException("an operator has no entries");
    }
    if (!entries.isFinite()) {
      throw new IllegalArgumentException("an operator has a NaN or infinite entry");
    }
  }
}
