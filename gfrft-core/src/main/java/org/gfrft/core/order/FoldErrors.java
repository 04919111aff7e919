package org.gfrft.core.order;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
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

  /** Returns the mean squared error at an order of the grid. */
  double errorAt(double order) {
    return Arrays.stream(squares.column(grid.indexOf(order))).sum() / readings;
  }

  /** Returns the sum of squares below which an error may be rounding alone. */
  double rounding() {
    return atOrderOne.rounding() * noSamples;
  }
}
