package org.gfrft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MatrixTest {
  /** The same entries in either order of storage. */
  private static Matrix stored(boolean byColumns, int rows, int columns, Matrix.Entries entries) {
    return byColumns
        ? Matrix.of(columns, rows, (j, i) -> entries.at(i, j)).transpose()
        : Matrix.of(rows, columns, entries);
  }

  @Property(tries = 60, seed = "1")
  void storageOrderNeverShows(
      @ForAll @IntRange(min = 1, max = 70) int rows,
      @ForAll @IntRange(min = 1, max = 70) int columns,
      @ForAll boolean left,
      @ForAll boolean right) {
    Matrix a = stored(left, rows, columns, (i, j) -> 100 * i + j);
    Matrix b = stored(right, rows, columns, (i, j) -> i - j);
    double[] counting = IntStream.range(0, columns).asDoubleStream().toArray();

    assertThat(a.diagonal())
        .hasSize(Math.min(rows, columns))
        .endsWith(101.0 * (Math.min(rows, columns) - 1));
    assertThat(a.plus(b)).isEqualTo(Matrix.of(rows, columns, (i, j) -> 101 * i));
    assertThat(a.minus(b)).isEqualTo(Matrix.of(rows, columns, (i, j) -> 99 * i + 2 * j));
    assertThat(a.scaleColumns(counting))
        .isEqualTo(Matrix.of(rows, columns, (i, j) -> (100 * i + j) * j));
    assertThat(a.selectRows(rows - 1, 0))
        .isEqualTo(Matrix.of(2, columns, (i, j) -> 100 * (1 - i) * (rows - 1) + j));
    assertThat(a.times(counting)[rows - 1])
        .isEqualTo(Arrays.stream(counting).map(j -> (100 * (rows - 1) + j) * j).sum());
    assertThat(a.toArray()[rows * columns - 1]).isEqualTo(100.0 * (rows - 1) + columns - 1);
  }

  @Test
  void sharesNoArrayWithItsCaller() {
    double[] row = {1, 2};
    Matrix matrix = Matrix.ofRows(row);
    row[0] = 9;
    matrix.row(0)[1] = 9;
    matrix.toArray()[1] = 9;

    assertThat(matrix.toArray()).containsExactly(1, 2);
    assertThat(matrix.storage().isReadOnly()).isTrue();
  }

  @Test
  void refusesRaggedRowsAndIndicesThatWouldWrap() {
    assertThatThrownBy(() -> Matrix.ofRows(new double[2], new double[3]))
        .hasMessageContaining("row 1 has 3");
    assertThatThrownBy(() -> Matrix.of(2, 2, (i, j) -> 0).get(0, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void anyOneEntryThatIsNotFiniteIsFound() {
    assertThat(
            Matrix.of(1, 7, (i, j) -> j % 2 == 0 ? Double.MAX_VALUE : -Double.MAX_VALUE).isFinite())
        .isTrue();
    for (double bad :
        new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
      for (int place = 0; place < 7; place++) {
        double[] row = new double[7];
        row[place] = bad;
        assertThat(Matrix.ofRows(row).isFinite()).isFalse();
      }
    }
  }
}
