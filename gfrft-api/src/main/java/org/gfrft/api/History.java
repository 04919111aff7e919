package org.gfrft.api;

import java.util.List;

/** Past signals that a plugin may learn from. They are never the signals being scored. */
public interface History {
  /** Returns one row for each past signal, in time order, with NaN for a gap. */
  Matrix readings();

  /** Returns each node's mean. A node that was never read gets the mean of the other nodes'. */
  double[] mean();

  /**
   * Returns the mean of (x − c)(x − c)ᵀ, which is the covariance when the centre c is {@link
   * #mean}. With gaps, each entry uses the rows that have both of its nodes, and the correlations'
   * negative eigenvalues are then removed. A node that was never read gets the variance of all
   * readings.
   */
  Matrix scatter(double[] centre);

  /**
   * Cuts the rows into consecutive blocks and holds out each in turn. Blocks, unlike single rows,
   * keep a reading's neighbours in time out of its training set.
   *
   * @return one fold for each block; fewer if there are fewer rows, and none for a single row
   */
  List<Fold> folds(int blocks);

  /**
   * One round of cross-validation.
   *
   * @param training the rows to learn from
   * @param heldOut the rows to test on
   */
  record Fold(History training, History heldOut) {}
}
