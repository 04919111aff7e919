package org.gfrft.core.operator;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Operators;
import org.gfrft.api.Response;
import org.gfrft.api.Spectrum;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.transform.FourierBasis;
import org.gfrft.core.transform.FractionalTransform;

/** The operators of one graph. It is cheap, and each run has its own because of its cache. */
public final class OperatorAlgebra implements Operators {
  /**
   * How far an operator of a plugin's own may stray from its matrix, as an iterative solver does.
   */
  private static final double LINEAR = 1e-3;

  private static final double ORTHOGONAL = 1e-7;

  private final FractionalTransform transform;
  private final SeriesCache series;
  private final Evaluator evaluator;
  private final SparseCache sparseCache = new SparseCache();
  private final double[] frequencies;
  private final Optional<Transform.Family> family;
  private final Supplier<Spectrum> spectrum;

  /** Takes a transform whose orders are its powers. */
  public OperatorAlgebra(FractionalTransform transform) {
    this(transform, Optional.empty());
  }

  /** Takes a transform, and the family of orders that a plugin puts in the place of its powers. */
  public OperatorAlgebra(FractionalTransform transform, Optional<Transform.Family> family) {
    this.family = family;
    this.spectrum =
        Suppliers.memoize(
            () -> family.map(OperatorAlgebra::spectrumOf).orElseGet(transform::spectrum));
    this.transform = transform;
    this.frequencies = transform.spectrum().frequencies();
    this.series = new SeriesCache(transform);
    this.evaluator = new Evaluator(transform, series);
  }

  public FractionalTransform transform() {
    return transform;
  }

  public Domain domain(double order) {
    if (!Double.isFinite(order)) {
      throw new BadInputException("an order is a finite number, not " + order);
    }
    if (family.isEmpty()) {
      return domain(order, Rotation.Power.of(transform, order));
    }
    Chain forward = adopt(family.get().transform(Math.abs(order)));
    return new FractionalDomain(
        this,
        order,
        order < 0 ? forward.transpose() : forward,
        family.get().frequencies(Math.abs(order)).clone());
  }

  /** Returns the domain of order 1 with another orthogonal matrix in the place of F. */
  public Domain domain(Matrix orthogonal) {
    return domain(1, rotation(orthogonal));
  }

  private Domain domain(double order, Rotation rotation) {
    return new FractionalDomain(
        this, order, identity(transform.size()).rotated(rotation, Rotation.none()), frequencies);
  }

  private Rotation rotation(Matrix orthogonal) {
    return new Rotation.Orthogonal(new Dense(orthogonal), false, backend());
  }

  /** Returns the frequencies and the basis of order 1. */
  public Spectrum spectrum() {
    return spectrum.get();
  }

  private static Spectrum spectrumOf(Transform.Family own) {
    return Spectrum.of(own.frequencies(1), own.transform(1).toMatrix().transpose());
  }

  /** Returns whether a plugin supplies the orders, which are then no powers of one F. */
  public boolean hasOwnFamily() {
    return family.isPresent();
  }

  /** Returns a plugin's orthogonal operator as one that cancels against its transpose. */
  public Chain adoptOrthogonal(Operator operator) {
    Chain chain = adopt(operator);
    if (chain.scale() == 1 && chain.factors().stream().allMatch(Rotation.class::isInstance)) {
      return chain;
    }
    Matrix entries = chain.toMatrix();
    double[] probe = FourierBasis.probe(entries.columns());
    if (!(distance(entries.transpose().times(entries.times(probe)), probe) <= ORTHOGONAL)) {
      throw new IllegalStateException("its transform is not orthogonal");
    }
    return identity(entries.rows()).rotated(rotation(entries), Rotation.none());
  }

  /** Runs one order's job so that the same job gets cheap at the other orders of its unit. */
  public <T> T cachingSeries(Supplier<T> job) {
    return series.filledBy(job);
  }

  /** Returns whether the cached job's matrices are so large that only one should run at a time. */
  public boolean seriesExceededMemory() {
    return series.wasTooLarge();
  }

  /** Frees what {@link #cachingSeries} kept. */
  public void forget() {
    series.forget();
  }

  /**
   * Returns any operator as a chain. One that a plugin implemented itself is replaced by its
   * matrix, which would silently change one that is not linear.
   */
  public Chain adopt(Operator operator) {
    if (operator instanceof Chain chain) {
      return chain.in(this);
    }
    Matrix entries = operator.toMatrix();
    Chain adopted = dense(entries);
    // Thresholds and clipping show only at some sizes of the argument.
    for (double size : new double[] {1, -1e-6, 1e6}) {
      double[] probe = Vectors.scaled(FourierBasis.probe(entries.columns()), size);
      double allowed = LINEAR * Norms.largestEntry(entries) * Math.abs(size);
      if (!(distance(entries.times(probe), operator.apply(probe)) <= allowed)) {
        throw new IllegalArgumentException(
            "its operator "
                + operator.getClass().getName()
                + " is not linear; a prior that is not linear implements NonlinearPrior");
      }
    }
    return adopted;
  }

  private static double distance(double[] one, double[] other) {
    return Norms.largestEntry(Matrix.ofRows(one).minus(Matrix.ofRows(other)));
  }

  @Override
  public Chain identity(int size) {
    return Chain.of(this, size, size);
  }

  @Override
  public Chain diagonal(double... values) {
    finite(Matrix.ofRows(values));
    return sparse(Sparse.diagonal(values.clone()));
  }

  @Override
  public Chain fold(int samples) {
    if (samples < 1 || samples > transform.size()) {
      throw new IllegalArgumentException(
          "cannot fold " + transform.size() + " components into " + samples);
    }
    return sparse(sparseCache.fold(samples, transform.size()));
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
    return Chain.of(this, matrix.rows(), matrix.columns(), new Dense(finite(matrix)));
  }

  /** Returns diag(r(λ)) for ascending frequencies, which must not change. */
  Chain gains(Response response, double[] ascending) {
    return sparse(
        sparseCache.gains(
            response,
            ascending,
            () -> {
              double[] gains = new double[ascending.length];
              Arrays.setAll(gains, i -> response.at(ascending[i], ascending[gains.length - 1]));
              finite(Matrix.wrap(1, gains.length, gains));
              return Sparse.diagonal(gains);
            }));
  }

  SparseCache sparseCache() {
    return sparseCache;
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
  static Matrix finite(Matrix entries) {
    if (entries.rows() == 0 || entries.columns() == 0) {
      throw new IllegalArgumentException("an operator has no entries");
    }
    if (!entries.isFinite()) {
      throw new IllegalArgumentException("an operator has a NaN or infinite entry");
    }
    return entries;
  }
}
