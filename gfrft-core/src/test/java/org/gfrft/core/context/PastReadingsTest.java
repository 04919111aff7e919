package org.gfrft.core.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.core.Examples.ALGEBRA;

import java.util.List;
import org.gfrft.api.History;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.Test;

class PastReadingsTest {
  private static final double GAP = Double.NaN;

  private static PastReadings of(double[]... rows) {
    return new PastReadings(Matrix.ofRows(rows), 0, ALGEBRA);
  }

  @Test
  void givesTheMomentsOfWholeRows() {
    PastReadings past = of(new double[] {1, 0.1}, new double[] {2, 0.1}, new double[] {6, 0.1});

    assertThat(past.mean()).containsExactly(3, 0.1);
    assertThat(past.scatter(past.mean()).toArray())
        .containsExactly(new double[] {14 / 3.0, 0, 0, 0}, within(1e-14));
  }

  /** Pair by pair, a follows b, b follows c, and c opposes a: no covariance does that. */
  @Test
  void makesACovarianceOfPairsThatContradictEachOther() {
    PastReadings past =
        of(
            new double[] {1, 1, GAP},
            new double[] {-1, -1, GAP},
            new double[] {GAP, 1, 1},
            new double[] {GAP, -1, -1},
            new double[] {1, GAP, -1},
            new double[] {-1, GAP, 1});
    Matrix covariance = past.scatter(past.mean());

    assertThat(ALGEBRA.eigen(covariance).values()[0]).isGreaterThan(-1e-14);
    assertThat(covariance.row(0)).containsExactly(new double[] {1, 0.5, -0.5}, within(1e-14));
  }

  @Test
  void aNodeNeverReadIsLikeTheOthers() {
    PastReadings past = of(new double[] {0, 4, GAP}, new double[] {2, 6, GAP});

    assertThat(past.mean()[2]).isEqualTo(3);
    assertThat(past.scatter(past.mean()).row(2))
        .containsExactly(new double[] {0, 0, 5}, within(1e-14));
  }

  @Test
  void holdsOutEachBlockOfRowsOnceAndSkipsEmptyRows() {
    List<History.Fold> folds =
        of(
                new double[] {1},
                new double[] {GAP},
                new double[] {2},
                new double[] {3},
                new double[] {4})
            .folds(2);

    assertThat(folds.get(0).heldOut().readings().toArray()).containsExactly(1, 2);
    assertThat(folds.get(0).training().readings().toArray()).containsExactly(3, 4);
    assertThat(folds.get(1).heldOut().readings().toArray()).containsExactly(3, 4);
    assertThat(of(new double[] {1}).folds(5)).isEmpty();
  }
}
