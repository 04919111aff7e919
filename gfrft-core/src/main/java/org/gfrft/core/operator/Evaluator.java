package org.gfrft.core.operator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.core.operator.Factor.Dense;
import org.gfrft.core.operator.Factor.Rotation;
import org.gfrft.core.transform.FractionalTransform;

/** Does the arithmetic that a product of factors stands for, in a cheap order. */
final class Evaluator {
  private final FractionalTransform transform;
  private final SamplerOrbit orbit;

  Evaluator(FractionalTransform transform, SamplerOrbit orbit) {
    this.transform = transform;
    this.orbit = orbit;
  }

  /** Applies the factors from right to left. */
  Matrix apply(List<Factor> factors, Matrix operand) {
    Matrix result = operand;
    int next = factors.size() - 1;
    while (next >= 0) {
      Optional<Matrix> pair = Optional.empty();
      if (next > 0
          && factors.get(next - 1) instanceof Rotation rotation
          && factors.get(next) instanceof Sparse sparse) {
        pair = orbit.find(rotation.order(), sparse);
      }
      result = apply(pair.<Factor>map(Dense::new).orElse(factors.get(next)), result);
      next -= pair.isPresent() ? 2 : 1;
    }
    return result;
  }

  private Matrix apply(Factor factor, Matrix operand) {
    if (factor instanceof Rotation rotation) {
      return transform.rotatable(operand).at(rotation.order());
    }
    if (factor instanceof Sparse sparse) {
      return sparse.apply(operand);
    }
    return transform.algebra().multiply(((Dense) factor).matrix(), operand);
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
    if (rest.size() >= 2 && rest.get(1) instanceof Rotation && rows < transform.size()) {
      List<Factor> head = transposed(rest.subList(0, 2));
      Matrix left = same(head, tail) ? right : multiplyOut(head.get(0), head.get(1));
      rest.remove(0);
      rest.set(0, new Dense(left.transpose()));
    }
    return apply(rest, right);
  }

  private Matrix multiplyOut(Factor left, Factor right) {
    if (right instanceof Sparse sparse && left instanceof Rotation rotation) {
      return orbit.rotate(rotation.order(), sparse);
    }
    if (right instanceof Sparse sparse && left instanceof Dense dense) {
      return sparse.leftMultiply(dense.matrix());
    }
    return apply(left, entries(right));
  }

  private static boolean same(List<Factor> head, List<Factor> tail) {
    return head.get(0) instanceof Rotation a
        && tail.get(0) instanceof Rotation b
        && a.order() == b.order()
        && head.get(1) instanceof Sparse sparse
        && sparse.equals(tail.get(1));
  }

  private static Matrix entries(Factor factor) {
    return factor instanceof Sparse sparse ? sparse.toMatrix() : ((Dense) factor).matrix();
  }

  private static List<Factor> transposed(List<Factor> factors) {
    List<Factor> reversed = new ArrayList<>();
    for (Factor factor : factors) {
      reversed.add(factor.transpose());
    }
    Collections.reverse(reversed);
    return reversed;
  }
}
