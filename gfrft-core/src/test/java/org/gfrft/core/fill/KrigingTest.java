package org.gfrft.core.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.Gfrft;
import org.junit.jupiter.api.Test;

class KrigingTest {
  @Test
  void leavingOneOutInClosedFormEqualsPredictingItFromTheOthers() {
    Kriging kriging = new Kriging(Gfrft.of(Tables.ring(7, 1)).spectrum(), Tables.ALGEBRA, 4, 0.05);
    Matrix values = Tables.field(3, 8, 1).transpose();
    Kriging.Prediction all = kriging.leaveOneOut(Tables.range(0, 8), values);
    for (int node : Tables.range(0, 8)) {
      int[] others = IntStream.range(0, 8).filter(i -> i != node).toArray();
      Kriging.Prediction one = kriging.predict(new int[] {node}, others, values.selectRows(others));
      assertThat(all.values().row(node)).containsExactly(one.values().row(0), within(1e-9));
      assertThat(all.variances().get(node)).isCloseTo(one.variances().get(0), within(1e-9));
    }
  }
}
