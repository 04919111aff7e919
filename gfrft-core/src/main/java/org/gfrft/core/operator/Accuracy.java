package org.gfrft.core.operator;

/**
 * What the inverses behind a result did to it.
 *
 * @param rankDeficient whether one had to leave out singular values
 * @param condition the largest condition number among them, roughly
 */
public record Accuracy(boolean rankDeficient, double condition) {
  /** No inverse was taken. */
  public static final Accuracy FULL = new Accuracy(false, 1);

  /** Returns the worse of two, in each respect. */
  public Accuracy and(Accuracy other) {
    return new Accuracy(rankDeficient || other.rankDeficient, Math.max(condition, other.condition));
  }

  /** Returns the share of a signal's power up to which an error may be rounding alone. */
  public double rounding() {
    return Math.max(1e-24, Math.pow(1e-15 * condition, 2));
  }
}
