package org.gfrft.core.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.operator.Accuracy;

/**
 * One method's squared errors on held-out rows of the history, summed over the readings. Those of
 * tiles and of bands therefore add up.
 *
 * @param squares a row for each fold, and a column for each order of the grid
 * @param planes with an order for each plane, or NaN where those were not learned
 * @param eachRow when each row takes its own best order
 * @param noSamples of the mean alone
 * @param readings how many were scored
 */
public record FoldErrors(
    Grid grid,
    Matrix squares,
    double planes,
    double eachRow,
    double noSamples,
    double readings,
    Accuracy atOrderOne) {
  /**
   * Plane orders have to win by more than this factor, 0.01 dB, to be worth their many parameters.
   */
  private static final double CLEAR_WIN = 0.9977;

  public FoldErrors plus(FoldErrors other) {
    return new FoldErrors(
        grid,
        squares.plus(other.squares),
        planes + other.planes,
        eachRow + other.eachRow,
        noSamples + other.noSamples,
        readings + other.readings,
        atOrderOne.and(other.atOrderOne));
  }

  /** Adds errors of which either may be absent. */
  public static Optional<FoldErrors> plus(Optional<FoldErrors> one, Optional<FoldErrors> other) {
    return Stream.concat(one.stream(), other.stream()).reduce((a, b) -> a.plus(b));
  }

  /** Returns the order with the least error over all folds. */
  public double bestOrder() {
    return grid.order(bestWithout(-1));
  }

  /** Returns the mean squared error at an order of the grid. */
  public double errorAt(double order) {
    return Arrays.stream(squares.column(grid.indexOf(order))).sum() / readings;
  }

  /**
   * Returns the mean squared error to expect where validation chooses the order. Each fold is
   * scored at the order that a judge's other folds choose, so that none is scored by what it tuned.
   */
  public double errorAtChoiceOf(FoldErrors judge) {
    return IntStream.range(0, squares.rows())
            .mapToDouble(fold -> squares.get(fold, judge.bestWithout(fold)))
            .sum()
        / readings;
  }

  /** Returns whether an order for each plane did better than one order. */
  public boolean planesWin() {
    double single = errorAtChoiceOf(this);
    return planes / readings < CLEAR_WIN * single && single > rounding() / readings;
  }

  private double rounding() {
    return atOrderOne.rounding() * noSamples;
  }

  private int bestWithout(int left) {
    double[] sum = new double[squares.columns()];
    for (int fold = 0; fold < squares.rows(); fold++) {
      Vectors.addMultiple(sum, fold == left ? 0 : 1, squares.row(fold));
    }
    return grid.best(sum, rounding());
  }
}
