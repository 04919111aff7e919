package org.gfrft.core.order;

import java.util.function.DoubleUnaryOperator;

/** Finds a minimum between two orders without derivatives. */
final class GoldenSection {
  private static final double RATIO = (Math.sqrt(5) - 1) / 2;
  private static final double TOLERANCE = 1e-7;

  private GoldenSection() {}

  static double minimise(DoubleUnaryOperator error, double from, double to) {
    double low = from;
    double high = to;
    double left = high - RATIO * (high - low);
    double right = low + RATIO * (high - low);
    double atLeft = error.applyAsDouble(left);
    double atRight = error.applyAsDouble(right);
    while (high - low > TOLERANCE * Math.max(1, Math.abs(high))) {
      if (atLeft < atRight) {
        high = right;
        right = left;
        atRight = atLeft;
        left = high - RATIO * (high - low);
        atLeft = error.applyAsDouble(left);
      } else {
        low = left;
        left = right;
        atLeft = atRight;
        right = low + RATIO * (high - low);
        atRight = error.applyAsDouble(right);
      }
    }
    return atLeft < atRight ? left : right;
  }
}
