package org.gfrft.core.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.core.operator.Factor.Dense;
import org.gfrft.core.operator.Factor.Rotation;

/**
 * An operator as a scale times a product of factors. Neighbouring rotations add their orders and
 * neighbouring sparse factors merge; nothing else is multiplied out until entries are asked for.
 */
public final class Chain implements Operator {
  private final OperatorAlgebra algebra;
  private final int rows;
  private final int columns;
  private final double scale;
  private final List<Factor> factors;
  private final boolean rankDeficient;

  private Chain(
      OperatorAlgebra algebra,
      int rows,
      int columns,
      double scale,
      List<Factor> factors,
      boolean rankDeficient) {
    this.algebra = algebra;
    this.rows = rows;
    this.columns = columns;
    this.scale = scale;
    this.factors = factors;
    this.rankDeficient = rankDeficient;
  }

  static Chain of(OperatorAlgebra algebra, int rows, int columns, Factor... factors) {
    return new Chain(algebra, rows, columns, 1, List.of(factors), false);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  /** Returns whether an inverse behind this operator had to leave out singular values. */
  public boolean isRankDeficient() {
    return rankDeficient;
  }

  /** Returns b if this operator is F^b times something, and otherwise 0. */
  public double leadingOrder() {
    return !factors.isEmpty() && factors.get(0) instanceof Rotation first ? first.order() : 0;
  }

  /** Returns b if this operator is something other than the identity times F^b, otherwise 0. */
  public double trailingOrder() {
    int last = factors.size() - 1;
    return last > 0 && factors.get(last) instanceof Rotation rotation ? rotation.order() : 0;
  }

  /** Returns F^left · this · F^right. An order of 0 fits any shape. */
  public Chain rotated(double left, double right) {
    Chain result = left == 0 ? this : algebra.rotation(left).times(this);
    return right == 0 ? result : result.times(algebra.rotation(right));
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
    boolean deficient = rankDeficient || right.rankDeficient;
    return new Chain(algebra, rows, right.columns, scale * right.scale, product, deficient);
  }

  private static void append(List<Factor> product, Factor next) {
    int last = product.size() - 1;
    if (last >= 0 && product.get(last) instanceof Rotation a && next instanceof Rotation b) {
      product.remove(last);
      if (a.order() + b.order() != 0) {
        product.add(new Rotation(a.order() + b.order()));
      }
      return;
    }
    if (last >= 0 && product.get(last) instanceof Sparse a && next instanceof Sparse b) {
      Optional<Sparse> merged = a.times(b);
      if (merged.isPresent()) {
        product.remove(last);
        append(product, merged.get());
        return;
      }
    }
    product.add(next);
  }

  @Override
  public Chain times(double factor) {
    if (!Double.isFinite(factor)) {
      throw new IllegalArgumentException("cannot scale an operator by " + factor);
    }
    return new Chain(algebra, rows, columns, scale * factor, factors, rankDeficient);
  }

  @Override
  public Chain transpose() {
    List<Factor> reversed = new ArrayList<>(factors.size());
    for (int i = factors.size() - 1; i >= 0; i--) {
      reversed.add(factors.get(i).transpose());
    }
    return new Chain(algebra, columns, rows, scale, reversed, rankDeficient);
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
        .orElseGet(() -> algebra.dense(toMatrix().plus(term.toMatrix())))
        .marked(rankDeficient || term.rankDeficient);
  }

  /** The sum, if both terms are sparse between this one's outer rotations. */
  private Optional<Chain> sparseSum(Chain term) {
    double left = leadingOrder();
    double right = trailingOrder();
    Optional<Sparse> other = term.rotated(-left, -right).asSparse();
    return rotated(-left, -right)
        .asSparse()
        .flatMap(mine -> other.flatMap(theirs -> mine.combine(scale, theirs, term.scale)))
        .map(sum -> of(algebra, rows, columns, sum).rotated(left, right));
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
      return transpose().marked(true);
    }
    // (F^l A F^r)† = F^−r A† F^−l, because rotations are orthogonal.
    double left = leadingOrder();
    double right = trailingOrder();
    Chain core = rotated(-left, -right);
    PseudoInverse inverse =
        core.asSparse()
            .map(PseudoInverse::of)
            .orElseGet(() -> PseudoInverse.of(core.unscaled(), algebra.backend()));
    return of(algebra, columns, rows, inverse.factor())
        .times(1 / scale)
        .rotated(-right, -left)
        .marked(rankDeficient || inverse.rankDeficient());
  }

  private Chain marked(boolean deficient) {
    return new Chain(algebra, rows, columns, scale, factors, deficient);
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
    boolean multiplyOut =
        operand.columns() > 2 * columns
            && columns < rows
            && factors.stream().anyMatch(factor -> !(factor instanceof Sparse));
    List<Factor> steps = multiplyOut ? List.of(new Dense(unscaled())) : factors;
    return scaled(algebra.evaluator().apply(steps, operand));
  }

  @Override
  public Matrix toMatrix() {
    return scaled(unscaled());
  }

  /** Returns the sum of the diagonal, which F^−a … F^a around a square operator leaves alone. */
  public double trace() {
    Chain core = rotated(-leadingOrder(), leadingOrder());
    Optional<Sparse> sparse = core.asSparse();
    if (sparse.isPresent()) {
      return scale * sparse.get().trace();
    }
    Matrix entries = core.unscaled();
    return scale * Arrays.stream(entries.diagonal()).sum();
  }

  private Matrix unscaled() {
    return algebra.evaluator().multiplyOut(factors, rows, columns);
  }

  private Matrix scaled(Matrix matrix) {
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
