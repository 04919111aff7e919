package org.gfrft.core.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;

/**
 * An operator as a scale times a product of factors. Neighbouring rotations cancel or add their
 * orders, and neighbouring sparse factors merge; nothing else is multiplied out until entries are
 * asked for.
 */
public final class Chain implements Operator {
  private final OperatorAlgebra algebra;
  private final int rows;
  private final int columns;
  private final double scale;
  private final List<Factor> factors;
  private final Accuracy accuracy;

  private Chain(
      OperatorAlgebra algebra,
      int rows,
      int columns,
      double scale,
      List<Factor> factors,
      Accuracy accuracy) {
    this.algebra = algebra;
    this.rows = rows;
    this.columns = columns;
    this.scale = scale;
    this.factors = factors;
    this.accuracy = accuracy;
  }

  static Chain of(OperatorAlgebra algebra, int rows, int columns, Factor... factors) {
    return new Chain(algebra, rows, columns, 1, List.of(factors), Accuracy.FULL);
  }

  /** Returns this operator as one of another run, whose cache it then uses. */
  Chain in(OperatorAlgebra other) {
    return other.equals(algebra) ? this : new Chain(other, rows, columns, scale, factors, accuracy);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  OperatorAlgebra algebra() {
    return algebra;
  }

  double scale() {
    return scale;
  }

  List<Factor> factors() {
    return factors;
  }

  /** Returns what the inverses behind this operator did to it. */
  public Accuracy accuracy() {
    return accuracy;
  }

  /** Returns the rotation that this operator applies last, if any. */
  public Rotation leadingRotation() {
    return !factors.isEmpty() && factors.get(0) instanceof Rotation first ? first : Rotation.none();
  }

  /** Returns the rotation that this operator applies first, unless that is all of it. */
  public Rotation trailingRotation() {
    int last = factors.size() - 1;
    return last > 0 && factors.get(last) instanceof Rotation rotation ? rotation : Rotation.none();
  }

  /** Returns whether nothing is left of this operator. */
  public boolean isIdentity() {
    return factors.isEmpty() && scale == 1;
  }

  /** Returns left · this · right. */
  public Chain rotated(Rotation left, Rotation right) {
    List<Factor> product = new ArrayList<>();
    append(product, left);
    factors.forEach(factor -> append(product, factor));
    append(product, right);
    return new Chain(algebra, rows, columns, scale, product, accuracy);
  }

  @Override
  public Chain times(Operator other) {
    Chain right = algebra.adopt(other);
    if (columns != right.rows) {
      throw new IllegalArgumentException("cannot multiply a " + this + " by a " + right);
    }
    List<Factor> product = new ArrayList<>(factors);
    for (Factor factor : right.factors) {
      append(product, factor);
    }
    return new Chain(
        algebra, rows, right.columns, scale * right.scale, product, accuracy.and(right.accuracy));
  }

  private void append(List<Factor> product, Factor next) {
    if (next instanceof Rotation.None) {
      return;
    }
    Optional<? extends Factor> merged =
        product.isEmpty() ? Optional.empty() : merged(product.get(product.size() - 1), next);
    if (merged.isPresent()) {
      product.remove(product.size() - 1);
      append(product, merged.get());
    } else {
      product.add(next);
    }
  }

  private Optional<? extends Factor> merged(Factor left, Factor right) {
    if (left instanceof Rotation a && right instanceof Rotation b) {
      return a.times(b);
    }
    return left instanceof Sparse a && right instanceof Sparse b
        ? algebra.sparseCache().product(a, b)
        : Optional.empty();
  }

  @Override
  public Chain times(double factor) {
    if (!Double.isFinite(factor)) {
      throw new IllegalArgumentException("cannot scale an operator by " + factor);
    }
    return new Chain(algebra, rows, columns, scale * factor, factors, accuracy);
  }

  @Override
  public Chain transpose() {
    return new Chain(algebra, columns, rows, scale, Evaluator.transposed(factors), accuracy);
  }

  @Override
  public Chain plus(Operator other) {
    Chain term = algebra.adopt(other);
    if (rows != term.rows || columns != term.columns) {
      throw new IllegalArgumentException("cannot add a " + this + " and a " + term);
    }
    if (term.scale == 0 || scale == 0) {
      return scale == 0 ? term : this;
    }
    return sparseSum(term)
        .or(() -> term.sparseSum(this))
        .or(() -> deferredSum(term))
        .or(() -> term.deferredSum(this))
        .orElseGet(() -> of(algebra, rows, columns, denseSum(term)))
        .with(accuracy.and(term.accuracy));
  }

  /** The sum, if both terms are sparse between this one's outer rotations. */
  private Optional<Chain> sparseSum(Chain term) {
    Rotation left = leadingRotation();
    Rotation right = trailingRotation();
    Optional<Sparse> other = term.rotated(left.transpose(), right.transpose()).asSparse();
    return rotated(left.transpose(), right.transpose())
        .asSparse()
        .flatMap(mine -> other.flatMap(theirs -> mine.combine(scale, theirs, term.scale)))
        .map(sum -> of(algebra, rows, columns, sum).rotated(left, right));
  }

  private Optional<Chain> deferredSum(Chain term) {
    return term.asSparse()
        .flatMap(diagonal -> WeightedGram.of(this).flatMap(gram -> gram.plus(term.scale, diagonal)))
        .map(sum -> of(algebra, rows, columns, new Deferred(sum, false, () -> denseSum(term))));
  }

  private Dense denseSum(Chain term) {
    Dense sum =
        new Dense(OperatorAlgebra.finite(toMatrix().plus(term.toMatrix())))
            .sized(Sizes.of(scale, factors).plus(Sizes.of(term.scale, term.factors)));
    boolean followed = Gradient.reaches(this) || Gradient.reaches(term);
    return followed ? sum.from(new Dense.Sum(this, term)) : sum;
  }

  private Optional<Sparse> asSparse() {
    if (factors.isEmpty()) {
      return Optional.of(Sparse.identity(rows));
    }
    return factors.size() == 1 && factors.get(0) instanceof Sparse only
        ? Optional.of(only)
        : Optional.empty();
  }

  @Override
  public Chain inverse() {
    if (rows != columns) {
      throw new IllegalArgumentException("a " + this + " has no inverse, only a pseudo-inverse");
    }
    return pseudoInverse();
  }

  @Override
  public Chain pseudoInverse() {
    if (scale == 0) {
      return transpose().with(new Accuracy(true, 1));
    }
    // (L A R)† = Rᵀ A† Lᵀ for orthogonal L and R.
    Rotation left = leadingRotation().transpose();
    Rotation right = trailingRotation().transpose();
    Chain core = new Chain(algebra, rows, columns, 1, rotated(left, right).factors, accuracy);
    PseudoInverse inverse =
        core.asSparse()
            .map(algebra.sparseCache()::inverse)
            .or(() -> WeightedGram.of(core).map(core::deferredInverse))
            .orElseGet(core::denseInverse);
    Factor factor = inverse.factor();
    if (factor instanceof Dense dense && Gradient.reaches(core)) {
      factor =
          dense.from(
              new Dense.Inverse(core, rows == columns && !inverse.accuracy().rankDeficient()));
    }
    return of(algebra, columns, rows, factor)
        .times(1 / scale)
        .rotated(right, left)
        .with(accuracy.and(inverse.accuracy()));
  }

  private PseudoInverse denseInverse() {
    return PseudoInverse.of(toMatrix(), Sizes.of(1, factors), algebra.backend());
  }

  private PseudoInverse deferredInverse(WeightedGram gram) {
    return new PseudoInverse(
        new Deferred(gram, true, () -> (Dense) denseInverse().factor()), gram.accuracy());
  }

  private Chain with(Accuracy other) {
    return new Chain(algebra, rows, columns, scale, factors, other);
  }

  @Override
  public double[] apply(double[] vector) {
    return apply(Matrix.ofRows(vector).transpose()).column(0);
  }

  @Override
  public Matrix apply(Matrix operand) {
    if (operand.rows() != columns) {
      throw new IllegalArgumentException("cannot apply a " + this + " to a " + operand);
    }
    // For many columns it is cheaper to multiply a thin operator out first.
    boolean multiplyOut = operand.columns() > 2 * columns && columns < rows && costlyFactors() > 0;
    List<Factor> steps = multiplyOut ? List.of(new Dense(unscaled())) : factors;
    return scaled(algebra.evaluator().apply(steps, operand));
  }

  @Override
  public Matrix toMatrix() {
    return scaled(unscaled());
  }

  /** Returns the sum of the diagonal, which a rotation and its transpose around it leave alone. */
  public double trace() {
    Chain core = rotated(leadingRotation().transpose(), leadingRotation());
    Optional<Sparse> sparse = core.asSparse();
    return scale
        * (sparse.isPresent()
            ? sparse.get().trace()
            : Arrays.stream(core.unscaled().diagonal()).sum());
  }

  private Matrix unscaled() {
    return algebra.evaluator().multiplyOut(factors, rows, columns);
  }

  Matrix scaled(Matrix matrix) {
    return scale == 1 ? matrix : matrix.times(scale);
  }

  /** Returns the number of factors that are not sparse: 0 means that the operator costs O(N). */
  long costlyFactors() {
    return factors.stream().filter(factor -> !(factor instanceof Sparse)).count();
  }

  @Override
  public String toString() {
    return rows + "×" + columns + " operator";
  }
}
