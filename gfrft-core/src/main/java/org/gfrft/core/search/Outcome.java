package org.gfrft.core.search;

import java.util.Optional;
import org.gfrft.api.Matrix;

/**
 * What the engine measured for one method, on one signal or on all together. Errors are mean
 * squares, not decibels.
 *
 * @param best the least error; a baseline's only one
 * @param search the rest, for a method that has an order
 */
public record Outcome(Point best, Optional<Search> search) {
  /**
   * The errors at one order.
   *
   * @param trials a single row, with each trial's error
   */
  public record Point(double order, Matrix trials) {
    static Point of(double order, double[] trials) {
      return new Point(order, Matrix.ofRows(trials));
    }
  }

  /**
   * The order search's part.
   *
   * @param curve a single row, with the mean error at each order of the grid
   * @param fromHistory the errors at the order that history alone chose
   */
  public record Search(Matrix curve, Point atOne, Optional<Point> fromHistory) {}

  static Outcome withoutOrder(double[] trials) {
    return new Outcome(Point.of(Double.NaN, trials), Optional.empty());
  }
}
