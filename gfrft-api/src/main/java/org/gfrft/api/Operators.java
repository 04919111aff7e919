package org.gfrft.api;

/** Makes the operators that do not depend on the order. */
public interface Operators {
  /** Returns the identity of the given size. */
  Operator identity(int size);

  /** Returns diag(values). */
  Operator diagonal(double... values);

  /** Returns the K×N folding matrix D, with D[i mod K, i] = 1. K need not divide N. */
  Operator fold(int samples);

  /** Returns the operator that picks the given entries, in that order, of a vector of length N. */
  Operator selection(int... indices);

  /** Returns a matrix as an operator with no structure. */
  Operator dense(Matrix matrix);
}
