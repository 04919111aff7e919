package org.gfrft.core.operator;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How large a computed matrix's entries could be: entry (i, j) up to magnitude · rows[i] ·
 * columns[j]. What is far below that is rounding, even if it is the matrix's largest entry.
 *
 * @param rows empty where all are 1, and likewise the columns
 */
record Sizes(double magnitude, Optional<double[]> rows, Optional<double[]> columns) {
  static Sizes even(double magnitude) {
    return new Sizes(magnitude, Optional.empty(), Optional.empty());
  }

  /** Returns the sizes of scale times a product. */
  static Sizes of(double scale, List<Factor> factors) {
    double magnitude = Math.abs(scale);
    for (Factor factor : factors) {
      magnitude *= factor.magnitude();
    }
    return factors.isEmpty()
        ? even(magnitude)
        : new Sizes(
            magnitude,
            factors.get(0).rowSizes(),
            factors.get(factors.size() - 1).transpose().rowSizes());
  }

  Sizes transpose() {
    return new Sizes(magnitude, columns, rows);
  }

  /** Returns the sizes of a sum. */
  Sizes plus(Sizes other) {
    return magnitude < other.magnitude
        ? other.plus(this)
        : new Sizes(
            magnitude, larger(rows, other.rows, other), larger(columns, other.columns, other));
  }

  private Optional<double[]> larger(
      Optional<double[]> mine, Optional<double[]> theirs, Sizes other) {
    double share = other.magnitude == 0 ? 0 : Math.sqrt(other.magnitude / magnitude);
    return mine.map(
        own ->
            IntStream.range(0, own.length)
                .mapToDouble(
                    i -> Math.max(own[i], share * (theirs.isPresent() ? theirs.get()[i] : 1)))
                .toArray());
  }
}
