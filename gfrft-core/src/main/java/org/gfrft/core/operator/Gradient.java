package org.gfrft.core.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * The gradient of a loss in the orthogonal matrix F that operators were built from, by the chain
 * rule taken backwards through their products, sums and inverses. It serves any formula written
 * with operators; entries that a plugin took out and put back count as constants.
 *
 * <p>Every slope on the way has rank K at most, so it is kept as two thin matrices U Vᵀ.
 */
public final class Gradient {
  /** One term U Vᵀ of the gradient in F. */
  public record Term(Matrix left, Matrix right) {}

  private final Evaluator evaluator;
  private final LinearAlgebra algebra;
  private final List<Term> terms = new ArrayList<>();

  public Gradient(OperatorAlgebra operators) {
    evaluator = operators.evaluator();
    algebra = operators.backend();
  }

  /** Returns whether an operator depends on an orthogonal matrix. */
  static boolean reaches(Chain chain) {
    return chain.factors().stream().anyMatch(Gradient::reaches);
  }

  private static boolean reaches(Factor factor) {
    return factor instanceof Rotation.Orthogonal
        || (factor instanceof Dense dense && dense.origin().isPresent());
  }

  /** Adds the share of one N×K operator, given the loss's slope in each of its entries. */
  public void add(Chain operator, Matrix slope) {
    add(operator, slope, Sparse.identity(slope.columns()).toMatrix());
  }

  /** In a product A B C with slope U Vᵀ, the slope in B is (AᵀU)(CV)ᵀ. */
  private void add(Chain product, Matrix left, Matrix right) {
    List<Factor> factors = product.factors();
    int[] variable =
        IntStream.range(0, factors.size()).filter(i -> reaches(factors.get(i))).toArray();
    if (variable.length == 0) {
      return;
    }
    Matrix[] after = new Matrix[factors.size()];
    after[after.length - 1] = right.times(product.scale());
    for (int i = after.length - 1; i > variable[0]; i--) {
      after[i - 1] = evaluator.apply(factors.get(i), after[i]);
    }
    Matrix before = left;
    for (int i = 0; i <= variable[variable.length - 1]; i++) {
      before = i == 0 ? left : evaluator.apply(factors.get(i - 1).transpose(), before);
      add(factors.get(i), before, after[i]);
    }
  }

  private void add(Factor factor, Matrix left, Matrix right) {
    if (factor instanceof Rotation.Orthogonal rotation) {
      terms.add(rotation.transposed() ? new Term(right, left) : new Term(left, right));
    } else if (factor instanceof Dense dense && dense.origin().isPresent()) {
      if (dense.origin().get() instanceof Dense.Sum sum) {
        add(sum.one(), left, right);
        add(sum.other(), left, right);
      } else {
        addInverse((Dense.Inverse) dense.origin().get(), dense.matrix(), left, right);
      }
    }
  }

  /**
   * With X = A†, a slope G in X is −XᵀGXᵀ + (I − AX)GᵀXXᵀ + XᵀXGᵀ(I − XA) in A (Golub and Pereyra,
   * 1973). A true inverse has the first term alone.
   */
  private void addInverse(Dense.Inverse inverse, Matrix x, Matrix left, Matrix right) {
    Chain a = inverse.of();
    Matrix back = algebra.multiply(x.transpose(), left);
    Matrix forth = algebra.multiply(x, right);
    add(a, back.times(-1), forth);
    if (!inverse.exact()) {
      add(a, right.minus(a.apply(forth)), algebra.multiply(x, back));
      add(a, algebra.multiply(x.transpose(), forth), left.minus(a.transpose().apply(back)));
    }
  }

  /** Returns the terms, whose sum is the gradient. There are none if nothing depends on F. */
  public List<Term> terms() {
    return List.copyOf(terms);
  }
}
