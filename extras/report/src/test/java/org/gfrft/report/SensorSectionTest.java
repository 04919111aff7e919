package org.gfrft.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.gfrft.api.Matrix;
import org.junit.jupiter.api.Test;

class SensorSectionTest {
  @Test
  void aLongTableIsShownWhereItsGapsAre() {
    Matrix table =
        Matrix.of(10, 2, (row, node) -> row == 1 || row == 6 || row == 8 ? Double.NaN : 0);
    assertThat(SensorSection.stretch(table, 3)).containsExactly(6, 7, 8);
  }
}
