package org.gfrft.api;

/**
 * A linear map that keeps its structure: F<sup>a</sup> F<sup>−a</sup> cancels, fold × diagonal ×
 * foldᵀ is diagonal, and only what has no structure becomes dense. A formula written with operators
 * therefore needs no fast version. They come from {@link Operators} and {@link Domain}.
 *
 * <p>An implementation of your own has to be linear, or it is refused; see {@link Decoder}.
 *
 * <p>Shapes that do not fit raise {@link IllegalArgumentException}.
 */
public interface Operator {
  /** Returns the length of a result. */
  int rows();

  /** Returns the length of an argument. */
  int columns();

  /** Returns the product AB, which applies B first. */
  Operator times(Operator other);

  /** Returns this operator scaled by a factor. */
  Operator times(double factor);

  /** Returns the sum A + B. */
  Operator plus(Operator other);

  /** Returns Aᵀ. */
  Operator transpose();

  /**
   * Returns A⁻¹ of a square operator. If A is singular to working precision the result is {@link
   * #pseudoInverse}.
   */
  Operator inverse();

  /**
   * Returns the Moore–Penrose inverse A†. Singular values at the level of rounding count as zero,
   * and results that depend on such an inverse carry a note.
   */
  Operator pseudoInverse();

  /** Returns Ax. */
  double[] apply(double[] vector);

  /** Returns AX: the operator applied to each column. */
  Matrix apply(Matrix columns);

  /** Returns all entries. */
  Matrix toMatrix();
}
