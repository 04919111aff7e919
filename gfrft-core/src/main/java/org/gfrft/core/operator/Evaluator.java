package org.gfrft.core.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.core.transform.FractionalTransform;

/** Does the arithmetic that a product of factors stands for, in a cheap order. */
final class Evaluator {
  private final FractionalTransform transform;
  private final SeriesCache series;

  Evaluator(FractionalTransform transform, SeriesCache series) {
    this.transform = transform;
    this.series = series;
  }

  /** Applies the factors from right to left. */
  Matrix apply(List<Factor> factors, Matrix operand) {
    Matrix result = operand;
    int next = factors.size() - 1;
    while (next >= 0) {
      Optional<Matrix> pair = Optional.empty();
      if (next > 0
          && factors.get(next - 1) instanceof Rotation.Power power
          && isOwn(power)
          && factors.get(next) instanceof Sparse sparse) {
        pair = series.find(power.order(), sparse);
      }
      result = apply(pair.<Factor>map(Dense::new).orElse(factors.get(next)), result);
      next -= pair.isPresent() ? 2 : 1;
    }
    return result;
  }

  Matrix apply(Factor factor, Matrix operand) {
    if (factor instanceof Rotation rotation) {
      return rotation.apply(operand);
    }
    if (factor instanceof Sparse sparse) {
      return sparse.apply(operand);
    }
    return transform.algebra().multiply(entries(factor), operand);
  }

  private boolean isOwn(Rotation.Power power) {
    return power.base().equals(transform);
  }

  /** Returns the product's entries, starting from its narrower end. */
  Matrix multiplyOut(List<Factor> factors, int rows, int columns) {
    if (rows < columns) {
      return multiplyOut(transposed(factors), columns, rows).transpose();
    }
    List<Factor> rest = new ArrayList<>(factors);
    if (rest.isEmpty() || rest.get(rest.size() - 1) instanceof Rotation) {
      rest.add(Sparse.identity(columns));
    }
    int count = rest.size();
    if (count == 1) {
      return entries(rest.get(0));
    }
    List<Factor> tail = List.copyOf(rest.subList(count - 2, count));
    Matrix right = multiplyOut(tail.get(0), tail.get(1));
    rest.subList(count - 2, count).clear();
    // In S*ΓS and its like, the left end is as thin as the right, and usually its transpose.
    if (rest.size() >= 2
        && rest.get(1) instanceof Rotation
        && rest.get(0) instanceof Sparse
        && rows < transform.size()) {
      List<Factor> head = transposed(rest.subList(0, 2));
      boolean mirrored = head.equals(tail);
      Optional<double[]> roots =
          mirrored && rest.size() == 3 && rest.get(2) instanceof Sparse middle
              ? middle.diagonalRoots()
              : Optional.empty();
      if (roots.isPresent()) {
        return transform.algebra().gram(right.scaleRows(roots.get()));
      }
      Matrix left = mirrored ? right : multiplyOut(head.get(0), head.get(1));
      rest.remove(0);
      rest.set(0, new Dense(left.transpose()));
    }
    return apply(rest, right);
  }

  private Matrix multiplyOut(Factor left, Factor right) {
    if (right instanceof Sparse sparse) {
      if (left instanceof Rotation.Power power && isOwn(power)) {
        return series.rotate(power.order(), sparse);
      }
      if (left instanceof Dense
          || left instanceof Deferred
          || left instanceof Rotation.Orthogonal) {
        return sparse.leftMultiply(entries(left));
      }
    }
    return apply(left, entries(right));
  }

  private static Matrix entries(Factor factor) {
    if (factor instanceof Rotation.Orthogonal orthogonal) {
      return orthogonal.matrix();
    }
    if (factor instanceof Deferred deferred) {
      return deferred.matrix();
    }
    return factor instanceof Sparse sparse ? sparse.toMatrix() : ((Dense) factor).matrix();
  }

  static List<Factor> transposed(List<Factor> factors) {
    List<Factor> reversed = new ArrayList<>(factors.size());
    for (int i = factors.size() - 1; i >= 0; i--) {
      reversed.add(factors.get(i).transpose());
    }
    return reversed;
  }
}
