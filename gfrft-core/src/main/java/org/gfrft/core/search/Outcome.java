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
   * @param order NaN where there is no single one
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
   * @param planes the errors with an order for each plane, which history alone chose
   * @param tiles the errors with each tile at its own best order
   */
  public record Search(
      Matrix curve,
      Point atOne,
      Optional<Point> fromHistory,
      Optional<Point> planes,
      Optional<Point> tiles) {}

  static Outcome withoutOrder(double[] trials) {
    return new Outcome(Point.of(Double.NaN, trials), Optional.empty());
  }
}
