package org.gfrft.fillers.cycles;

/** The posterior mean and variance of each entry of a vector. */
@SuppressWarnings("ArrayRecordComponent")
record Belief(double[] means, double[] variances) {
  static Belief certain(double[] values) {
    return new Belief(values, new double[values.length]);
  }

  /** Returns the expected square of an entry. */
  double square(int index) {
    return means[index] * means[index] + variances[index];
  }

  double[] squares() {
    double[] squares = new double[means.length];
    for (int index = 0; index < squares.length; index++) {
      squares[index] = square(index);
    }
    return squares;
  }
}
